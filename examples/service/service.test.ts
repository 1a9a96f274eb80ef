import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { equalityTesters, matchers } from 'failure-compat/testing';
import { attemptAsync, err, ok } from 'failure-core';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createApp } from './app.ts';
import { openDatabase, query, transaction } from './database.ts';
import { DbError, ShopError } from './errors.ts';
import { placeOrder } from './orders.ts';

expect.extend(matchers);
expect.addEqualityTesters(equalityTesters);

const logged = [];
let db, server;
beforeAll(async () => {
  db = await openDatabase();
  server = serve({
    fetch: createApp(db, (record) => logged.push(record)).fetch,
    hostname: '127.0.0.1',
    port: 0,
  });
  await once(server, 'listening');
});
afterAll(async () => {
  server.close();
  await db.close();
});

/** The body of a success, or an `Err` of the problem document. */
const call = (path, body) =>
  attemptAsync(
    fetch(`http://127.0.0.1:${server.address().port}${path}`, body && { method: 'POST', body }),
  ).andThen(async (response) => (response.ok ? ok : err)(await response.json()));
const orderOf = (counts, customer = 1) => ({
  customer,
  items: Object.entries(counts).map(([sku, count]) => ({ sku, count })),
});
const order = (...args) => call('/orders', JSON.stringify(orderOf(...args)));
const state = async () => [
  await call('/products/tea')
    .map(({ stock }) => stock)
    .unwrap(),
  await query(db, 'select * from orders').unwrap(),
];

test('an order is saved, and takes its stock', async () => {
  expect(await order({ tea: 2, cake: 1 })).toBeOk({ id: 1, total: 11 });
  expect(await call('/products/tea')).toBeOk({ sku: 'tea', price: 3, stock: 48 });
});

test('an Err rolls the transaction back', async () => {
  const before = await state();
  // The tea has been taken by the time that the cake runs out.
  expect(await order({ tea: 1, cake: 3 })).toBeErr(
    expect.objectContaining({ status: 409, kind: 'OutOfStock' }),
  );
  expect(await placeOrder(db, orderOf({ tea: 1, cake: 3 }))).toBeErr(new ShopError.OutOfStock('cake'));
  expect(await state()).toEqual(before);
});

test('so does a bug, which stays a throw', async () => {
  const before = await state();
  const work = (tx) => query(tx, 'update products set stock = 0').map(() => JSON.parse('{'));
  await expect(transaction(db, work)).rejects.toThrow(SyntaxError);
  expect(await state()).toEqual(before);
});

test('a constraint that is checked only at the commit gives an Err too', async () => {
  await db.exec('create table seats (number integer unique deferrable initially deferred)');
  const failed = await transaction(db, (tx) => query(tx, 'insert into seats values (1), (1)'));
  expect([failed.error instanceof DbError, failed.error.cause.code]).toEqual([true, '23505']);
});

test('a read is tried again after a database error, but not for a product that is missing', async () => {
  const spy = vi.spyOn(db, 'query').mockRejectedValueOnce(new Error('the connection was reset'));
  expect(await call('/products/cake')).toBeOk();
  expect(await call('/products/jam')).toBeErr();
  expect(spy.mock.calls.map(([, [sku]]) => sku)).toEqual(['cake', 'cake', 'jam']);
  spy.mockRestore();
});

test.each([
  [() => call('/products/jam'), 404, 'there is no product jam'],
  [() => order({ tea: 1 }, 2), 404, 'there is no customer 2'],
  [() => order({ tea: 40 }), 402, 'the total of 120 is over the limit of 100'],
  [() => call('/orders', '{'), 400, 'the body is not JSON'],
])('refusal %# has its status', async (request, status, detail) => {
  expect(await request()).toBeErr(expect.objectContaining({ status, detail }));
});

test('invalid input is refused with the path of each issue', async () => {
  const errors = [{ detail: expect.any(String), pointer: '#/items/0/count' }];
  expect(await order({ tea: 0 })).toBeErr(expect.objectContaining({ status: 422, errors }));
});

test('a database error is logged whole, and the client learns nothing of it', async () => {
  await db.exec('alter table orders rename to lost');
  expect(await placeOrder(db, orderOf({ tea: 1 }))).toBeErr(DbError);
  expect(await order({ tea: 1 })).toBeErr({
    type: 'about:blank',
    title: 'Service Unavailable',
    status: 503,
  });
  expect(logged).toMatchObject([
    {
      kind: 'DbError',
      code: '42P01',
      message:
        'could not place the order: could not save the order: the database failed: relation "orders" does not exist',
    },
  ]);
  await db.exec('alter table lost rename to orders');
});
