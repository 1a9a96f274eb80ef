import { noNestedResult } from '../src/rules/no-nested-result.ts';
import { check, inAsyncBody, inBody } from './tester.ts';

check('no-nested-result', noNestedResult, {
  valid: [
    'use(saveAsync().map(() => saveAsync().map(use).mapErr(use)));',
    'attempt(() => JSON.parse("1")); attemptAsync(fetch("/"));',
    'attempt(() => save().orThrow()); attempt(theirs);',
    'save().tap(use).tapErr(() => void save()).andThen(save);',
    'let last; save().tap(() => (last = save()));',
    'attemptAsync(async () => save()).context("a").andThen((inner) => inner);',
    'asyncResult(save().map(() => saveAsync())).andThen((pending) => pending);',
    'save().map(() => ok(1)); ids.map(save); save().tap(attemptFn(save));',
    'const nested = (): Result<Result<unknown, unknown>, unknown> => save().map(() => save());',
    inBody('yield* yield* attempt(() => save());'),
    '({ tap: use }).tap(() => save());',
    '{ const attempt = use; attempt(() => save()); }',
    inBody('return save();'),
    inBody('return () => { return savePromise(); };'),
    inAsyncBody('return saveAsync();'),
    'function* other() { return fetch("/"); }',
  ],
  invalid: [
    ...[
      'attempt(() => save());',
      'tryIt(save);',
      'f.attemptFn(save);',
      'attemptAsync(savePromise());',
      'attemptAsync(async () => { return save(); });',
      'attemptAsyncFn(saveAsync);',
    ].map((code) => [code, 'inAttempt']),
    ['save().map(() => save());', 'inMap'],
    ['saveAsync().map(() => errAsync(1)).mapErr(use);', 'inMap'],
    ['const lost = (): Result<unknown, unknown> => ok(1).map(() => save());', 'inMap'],
    ['save().tap((id) => save(id));', 'inTap'],
    ['saveAsync().tapErr(async () => saveAsync());', 'inTap'],
    [inBody('return saveAsync();'), 'promise'],
    ['step(function* () { return fetch("/"); });', 'promise'],
  ],
});
