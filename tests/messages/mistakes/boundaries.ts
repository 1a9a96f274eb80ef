// The functions that take `classes`.
import { DECLARATIONS } from '../declarations.ts';

const BAD_CLASSES = [
  'NoUser',
  '[new Banned()]',
  "['NoUser']",
  '{ NoUser: 404 }',
  '{ 404: new Banned() }',
  '{ 404: TypeError }',
];

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS}
      import { fromResponse, isTransient, readJson, toResponse } from 'failure-web';
      declare const explained: NoUser | import('failure-core').Context<string, Banned>;
      declare const schema: { '~standard': { validate(input: unknown): { value: number }; types?: { output: number } } };`,
    mistakes: [
      ['toResponse(error, { status: { NoUser: 404 } });', /add a status for Banned/],
      ['toResponse(explained, { status: { NoUser: 404 } });', /add a status for Banned/],
      [
        'toResponse(error, { classes: [NoUser, Banned], status: { NoUser: 404 } });',
        /add a status for Banned/,
      ],
      [
        'toResponse(error, { classes: [NoUser, Banned], status: { NoUser: 404, Baned: 403 } });',
        /Baned is not a kind/,
      ],
      [
        'toResponse(error, { classes: { 404: NoUser }, status: { NoUser: 404 } });',
        /add a status for Banned/,
      ],
      ['toResponse(new Error(), { status: { NoUser: 404 } });', /add a status for _/],
      ["toResponse(error, { status: '404' });", /pass a number/],
      ["toResponse(error, { status: { NoUser: '404', Banned: 403 } });", /'string'.*number/],
      ['toResponse(error, { statusCode: 404 });', /'statusCode' does not exist/],
      ['toResponse(error, { 404: NoUser });', /such as \{ classes \}/],
      ['const classes = { 404: NoUser }; toResponse(error, classes);', /such as \{ classes \}/],
      ['toResponse(result, { classes: { 404: NoUser } });', /pass the error, not the Result/],
      ['toResponse(err(error));', /pass the error, not the Result/],
      ['toResponse(promisedResult);', /pass the error, not the Result or a promise/],
      ['toResponse(error, 404);', /'404'|'number'/],
      ['toResponse(error, { members: { status: 404 } });', /'404'|'number'/],
      ...BAD_CLASSES.flatMap((classes) => [
        [`toResponse(error, { classes: ${classes} });`, /classes by status|FailureClass/],
        [`fromResponse(fetch('/'), ${classes});`, /classes by status|FailureClass/],
      ]),
      ...['fromResponse', 'readJson'].flatMap((name) => [
        [`${name}('/users');`, /such as fetch\(url\)/],
        [`${name}(() => fetch('/'));`, /such as fetch\(url\)/],
        [`${name}(promise);`, /such as fetch\(url\)/],
        [`${name}(new Request('/'));`, /such as fetch\(url\)/],
        [`${name}(fetch('/')).ok;`, /'ok' does not exist on type '(AsyncResult|Promise)</],
      ]),
      ["fromResponse(fetch('/'), { classes: { 404: NoUser } });", /classes by status|FailureClass/],
      ["readJson(fetch('/'), schema);", /\{ schema, classes \}/],
      ["readJson(fetch('/'), [NoUser]);", /\{ schema, classes \}/],
      ["readJson(fetch('/'), { schema: Number });", /pass a Standard Schema/],
      ["readJson(fetch('/'), { classes: NoUser });", /classes by status/],
      ['isTransient();', /Expected 1 arguments/],
    ],
  },
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS}
      import { fromPlain, toPlain } from 'failure-compat';
      const plain = toPlain(result, [NoUser]);`,
    mistakes: [
      ['toPlain(error, [NoUser]);', /wrap a bare error in err/],
      ['toPlain(1);', /pass a Result/],
      ['toPlain(promise);', /pass a Result/],
      ['toPlain(find);', /pass a Result/],
      ['toPlain(promisedResult).ok;', /'ok' does not exist on type 'Promise</],
      ["fromPlain('{}');", /what toPlain returned/],
      ['fromPlain(promise);', /what toPlain returned/],
      ['fromPlain(JSON.parse("") as unknown);', /what toPlain returned/],
      ...[
        'toPlain(result',
        'toPlain(promisedResult',
        'fromPlain(plain',
        'fromPlain(Promise.resolve(plain)',
      ].flatMap((call) => [
        [`${call}, NoUser);`, /classes by status/],
        [`${call}, { classes: { 404: NoUser } });`, /classes by status|FailureClass/],
      ]),
    ],
  },
];
