import { expect, test } from 'vitest';
import { AggregateFail, all, asyncResult, err, gather, ok, partition } from '../../index.ts';

test.each([all, gather])('%o keeps the shape of its input', (collect) => {
  expect(collect([ok(1), ok('a')])).toEqual(ok([1, 'a']));
  expect(collect({ a: ok(1), b: ok(2) })).toEqual(ok({ a: 1, b: 2 }));
  expect(collect(new Set([ok(1)]))).toEqual(ok([1]));
  expect([collect([]), collect({})]).toEqual([ok([]), ok({})]);
  expect(Object.entries(collect({ ['__proto__']: ok({ a: 1 }) }).value)).toEqual([['__proto__', { a: 1 }]]);
});

test('all stops at the first error and closes its source', () => {
  const log = [];
  function* results() {
    try {
      yield err(undefined);
      log.push('read on');
    } finally {
      log.push('closed');
    }
  }
  expect([all(results()), log]).toEqual([err(undefined), ['closed']]);
});

test('gather fails with every error', () => {
  const { error } = gather({ a: err('x'), b: ok(1), c: err('y') });
  expect([error instanceof AggregateFail, error.message, error.errors]).toEqual([
    true,
    '2 failures',
    ['x', 'y'],
  ]);
});

test('partition keeps both sides in order', () => {
  expect(partition([ok(1), err('a'), ok(2), err('b')])).toEqual([
    [1, 2],
    ['a', 'b'],
  ]);
});

test('a forgotten await is a TypeError, not a false error', () => {
  expect(() => all([asyncResult(ok(1))])).toThrow(TypeError);
});

test.each([all, gather, partition])('%o names the mistake in bad input', (collect) => {
  for (const one of [ok([1]), err('no'), asyncResult(ok(1)), Promise.resolve([ok(1)])]) {
    expect(() => collect(one)).toThrow('expected a list of results, not one result or a promise');
  }
  expect(() => collect([ok(1), Promise.resolve(ok(2))])).toThrow('for promises, use allAsync');
});
