// Making results and passing them on: the attempts, `bail` and its relatives, generators and `inContext`.
import { DECLARATIONS, FULL_DECLARATIONS } from '../declarations.ts';

const reasons = (call) =>
  [
    ['NoUser', /create an instance with new/],
    ['404', /a message or an Error, or use err/],
    ["{ code: 'gone' }", /a message or an Error|'code' does not exist/],
    ['promise', /cannot be a promise/],
  ].map(([reason, pattern]) => [`${call}${reason});`, pattern]);

const bodies = (name) =>
  [
    ['async () => 1', /write function\*/],
    ['() => result', /write function\*/],
    ['function () { return 1; }', /write function\*/],
    ['(function* () { return 1; })()', /pass a generator function/],
    ['function* () { yield result; }', /write yield\*/],
    ['async function* () { yield promisedResult; }', /write yield\*/],
    ['function* () { yield* result; yield find(1); }', /write yield\*/],
    ['function* () { yield* [1, 2]; }', /only before a Result/],
    ['function* () { yield* foreign; }', /fromResult/],
    ['function* () { yield* find; }', /\(id: number\) => Result.*Symbol\.iterator/],
    ['async function* () { yield* promisedResult; }', /Promise<Result.*Symbol\.asyncIterator/],
  ].map(([body, pattern]) => [`${name}(${body});`, pattern]);

export default [
  {
    entries: ['full', 'mini'],
    setup: `${DECLARATIONS}
      import { attempt, attemptAsync, bail, ensure, gen, genFn, inContext, okOr } from 'failure-core';`,
    mistakes: [
      ['attempt(async () => 1);', /use attemptAsync/],
      ['attempt(() => promise);', /use attemptAsync/],
      ['attempt(promise);', /use attemptAsync/],
      ["attempt(decodeURI('%'));", /pass a sync function/],
      ['attempt(decodeURI);', /with no parameters/],
      ['attempt(() => 1, 42);', /pass a function that takes the thrown value/],
      ['attempt(() => 1, Banned);', /pass a function that takes the thrown value/],
      ['attempt(() => 1, new Banned());', /pass a function that takes the thrown value/],
      ["attempt(() => 1, 'could not load');", /pass a function that takes the thrown value/],
      ['attempt(() => 1, (thrown: Error) => thrown.message);', /the thrown value, which is unknown/],
      ['attempt(() => 1, (thrown) => thrown.message);', /'thrown' is of type 'unknown'/],
      ['attempt.async(() => promise);', /'async' does not exist/],
      ['attemptAsync(await promise);', /pass a promise, or a function/],
      ['attemptAsync(result);', /pass a promise, or a function/],
      ['attemptAsync(fetch);', /pass a promise, or a function/],
      ['attemptAsync(promise, Banned);', /pass a function that takes the thrown value/],
      ['attemptAsync(promise).value;', /'value' does not exist on type '(AsyncResult|Promise)</],
      ...reasons('bail('),
      ...reasons('ensure(false, '),
      ...reasons('okOr(null, '),
      ['bail();', /Expected .*1 arguments/],
      ["bail('could not load', { cause: error });", /Expected 1 arguments, but got 2/],
      ['ensure(false, NoUser, 7);', /Expected 2 arguments, but got 3/],
      ["inContext('could not load', find, 7);", /Expected 2 arguments, but got 3/],
      ['bail(() => new Banned());', /a message or an Error/],
      ['ensure(false);', /Expected .*2 arguments/],
      ['ensure(false, () => Banned);', /create an instance with new/],
      ['ensure(false, () => err(error));', /a message or an Error/],
      ['okOr(null, async () => new Banned());', /cannot be a promise/],
      ['okOr(null);', /Expected .*2 arguments/],
      ...bodies('genFn'),
      ...bodies('gen'),
      ['genFn(function* () { return 1; }).ok;', /'ok' does not exist on type '\(.*\) => Result</],
      ['genFn(function* () { return (yield* result).length; });', /'length' does not exist on type 'number'/],
      ["inContext('could not load', promise);", /then a function/],
      ["(): Promise<number> => inContext('could not load', promise);", /then a function/],
      ["inContext(() => 1, 'could not load');", /the context first/],
      ["inContext('could not load', find);", /with no parameters/],
      ['inContext(() => 1);', /Expected .*2 arguments/],
      [
        "inContext('could not load', () => Object.assign(promise, { json: () => 1 })).json();",
        /'json' does not exist on type 'Promise<number>'/,
      ],
    ],
  },
  {
    entries: ['full'],
    setup: `${FULL_DECLARATIONS} import { attemptAsyncFn, attemptFn, fallible, genFn } from 'failure-core';`,
    mistakes: [
      ['attemptFn(async (id: number) => id);', /use attemptAsyncFn/],
      ["attemptFn(decodeURI('%'));", /'string'.*\.\.\.args/],
      ['attemptFn(decodeURI, Banned);', /typeof Banned.*thrown/],
      ['attemptFn(decodeURI)(1);', /'number'.*'string'/],
      ['attemptAsyncFn(promise);', /'Promise<number>'.*\.\.\.args/],
      ['attemptAsyncFn(fetch, new Banned());', /'Banned'.*thrown/],
      ...bodies('fallible'),
      ['genFn(function* () { yield* pending; });', /AsyncResult.*Symbol\.iterator/],
      ['genFn(async function* () { yield pending; });', /write yield\*/],
    ],
  },
];
