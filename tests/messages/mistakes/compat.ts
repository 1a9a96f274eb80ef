// The functions of `failure-compat`, other than `toPlain` and `fromPlain`.
import { DECLARATIONS, FULL_DECLARATIONS } from '../declarations.ts';

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS}
      import { InvalidInput, toLog, validate, validateAsync } from 'failure-compat';
      declare const schema: { '~standard': { validate(input: unknown): { value: number }; types?: { output: number } } };`,
    mistakes: [
      ...['validate', 'validateAsync'].flatMap((name) => [
        [`${name}('7', schema);`, /Standard Schema first/],
        [`${name}(() => schema, '7');`, /Standard Schema first/],
        [`${name}(Number.isInteger, '7');`, /Standard Schema first/],
        [`${name}(schema);`, /Expected 2 arguments/],
      ]),
      ["validateAsync(schema, '7').ok;", /'ok' does not exist on type '(AsyncResult|Promise)</],
      ["new InvalidInput('too long');", /'string'.*Issue\[\]/],
      ['toLog();', /Expected 1 arguments/],
    ],
  },
  {
    entries: ['full'],
    setup: `${FULL_DECLARATIONS}
      import * as compat from 'failure-compat';
      const { deserialize, deserializeResult, fromError, fromResult, raise, serialize, serializeResult, toError } = compat;`,
    mistakes: [
      ['fromResult(1);', /a Result from neverthrow/],
      ['fromResult(promise);', /a Result from neverthrow/],
      ['fromResult(() => foreign);', /a Result from neverthrow/],
      ['fromResult({ ok: true, value: 1 });', /a Result from neverthrow/],
      ['serialize(error, { backtraces: true });', /Did you mean to write 'backtrace'/],
      ["serialize(error, { fields: 'code' });", /'string'.*string\[\]/],
      ['serializeResult(pending);', /await a promise first/],
      ['serializeResult(error);', /use serialize for an error/],
      ['deserialize({}, NoUser);', /classes in an array/],
      ['deserialize({}, { classes: [NoUser] });', /classes in an array/],
      ['deserialize({}, [new Banned()]);', /'Banned'.*Class/],
      ["deserialize({}, ['NoUser']);", /'string'.*Class/],
      ['deserialize({}).message;', /'message' does not exist on type 'Result</],
      ['deserializeResult({}, NoUser);', /classes in an array/],
      ['result.unwrapOrElse(raise());', /Expected 1 arguments/],
      ['toError();', /Expected 1 arguments/],
      ['fromError();', /Expected 1 arguments/],
    ],
  },
];
