import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import * as ours from './index.ts';

const theirs = createRequire(import.meta.url)('../dist/index.cjs');
class NotFound extends theirs.defineFail('NotFound', 'not found') {}

test('the copies are separate, and the guards hold across them', () => {
  expect(new NotFound() instanceof ours.Fail).toBe(false);
  expect([ours.isFail(new NotFound()), ours.isResult(theirs.ok(1)), ours.isResult(theirs.err(1))]).toEqual([
    true,
    true,
    true,
  ]);
});

test('the guards refuse look-alikes', () => {
  const clone = (value) => JSON.parse(JSON.stringify({ ...value, '~role': 'failure.Result' }));
  expect([clone(ours.ok(1)), null, undefined, new NotFound()].some(ours.isResult)).toBe(false);
  expect([clone(new NotFound()), new Error(), ours.ok(1)].some(ours.isFail)).toBe(false);
});

test('their Failure and Context are seen through', () => {
  const inner = new NotFound();
  const failure = theirs.Failure.from(inner.context('outer'));
  expect(ours.Failure.from(failure)).toBe(failure);
  expect(ours.rootCause(failure)).toBe(inner);
  expect(ours.downcastRef(failure, NotFound)).toBe(inner);
  expect(ours.matchError(failure, { NotFound: (error) => error })).toBe(inner);
});

test('their results work with our yield*, return and all', async () => {
  const run = ours.genFn(async function* (last) {
    yield* theirs.ok(1);
    yield* last;
    return theirs.ok(2);
  });
  expect((await run(theirs.asyncResult(theirs.ok()))).value).toBe(2);
  expect((await run(theirs.err('no'))).error).toBe('no');
  expect(ours.all([theirs.ok(1), ours.ok(2)])).toEqual(ours.ok([1, 2]));
});
