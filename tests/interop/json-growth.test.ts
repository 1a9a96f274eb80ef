import { type } from 'arktype';
import { validate } from 'failure-compat';
import { Context, Fail, Failure, report } from 'failure-core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';

function graph(size) {
  const orders = Array.from({ length: size }, (_, id) => ({ id }));
  const products = Array.from({ length: 5 }, (_, id) => ({ id, orders: [...orders] }));
  for (const order of orders) order.products = [...products];
  return new Fail('Unpaid', 'unpaid', orders[0]);
}

/** Each failure has the one before it both as its cause and in its data. */
function retries(size) {
  let last = new Fail('Refused', 'refused');
  for (let count = 0; count < size / 5; count++) last = new Fail('Retry', 'again', { last }, { cause: last });
  return last;
}

/** It has no cycle, but each order lists every product. */
function catalogue(size) {
  const products = Array.from({ length: size }, (_, id) => ({ id }));
  return { orders: products.map((_, id) => ({ id, products })) };
}

const refusedBy = (schema) => (size) =>
  validate(
    schema,
    Array.from({ length: size }, (_, index) => ({ n: `x${index}` })),
  ).unwrapErr();

test.each([
  ['a many-to-many graph', graph],
  ['failures that hold their own causes', retries],
  ['a context whose value repeats itself', (size) => new Context(catalogue(size))],
  ['a Failure of such a value', (size) => Failure.from(catalogue(size))],
  ['an InvalidInput from valibot', refusedBy(v.array(v.object({ n: v.number() })))],
  ['an InvalidInput from zod', refusedBy(z.array(z.object({ n: z.number() })))],
  ['an InvalidInput from ArkType', refusedBy(type({ n: 'number' }).array())],
])('the JSON of %s grows in step with it', (_, make) => {
  const [small, large] = [300, 3000].map((size) => JSON.stringify(make(size)).length);
  expect(large / small).toBeLessThan(11);
});

test('past the budget only repeats are cut, the data is left alone, and the next line starts afresh', () => {
  const shared = { text: 'x'.repeat(30_000) };
  const data = [...Array(6).fill(shared), { last: true }];
  const failure = new Fail('A', 'a', { inner: new Fail('B', 'b', data) });
  const expected = [...Array(5).fill(shared), '[repeated]', { last: true }];
  for (const line of [JSON.stringify(failure), JSON.stringify(failure)]) {
    expect(JSON.parse(line).data.inner.data).toEqual(expected);
  }
  expect(data.slice(0, 6).every((item) => item === shared)).toBe(true);
});

test('a graph that is deeper than the stack still gives a line', () => {
  let link = {};
  for (let count = 0; count < 100_000; count++) link = { link };
  // Once the engine has optimised our walk, that gets deeper than `JSON.stringify` can.
  for (let count = 0; count < 30; count++) {
    expect(JSON.stringify(new Fail('A', 'a', link))).toContain('[unprintable]');
  }
});

test('the text of a plain value cuts only repeats, and only past the budget', () => {
  const shared = { text: 'x'.repeat(30_000) };
  const rest = [{ last: true }, null, null, 7, 7];
  expect(JSON.parse(report({ list: [...Array(6).fill(shared), ...rest] })).list).toEqual([
    ...Array(5).fill(shared),
    '[repeated]',
    ...rest,
  ]);
});

test('a cause that is met once is written, however long the line', () => {
  const inner = new Fail('B', 'b', undefined, { cause: new Fail('C', 'c') });
  const failure = new Fail('A', 'a', ['x'.repeat(200_000), inner], { cause: new Error('root') });
  const { data, cause } = JSON.parse(JSON.stringify(failure));
  expect([data[1].cause.message, cause.message]).toEqual(['c', 'root']);
});

test('a getter that throws leaves nothing behind for the next', () => {
  const root = new Fail('Root', 'root');
  let long = root;
  for (let count = 0; count < 4000; count++) long = new Fail('Link', 'link', undefined, { cause: long });
  Object.defineProperty(long, 'broken', { enumerable: true, get: () => JSON.parse('') });
  expect(JSON.stringify(long)).toBe('"[unprintable]"');
  const { cause } = JSON.parse(JSON.stringify(new Fail('A', 'a', undefined, { cause: root })));
  expect(cause).toEqual({ name: 'Root', kind: 'Root', message: 'root' });
});
