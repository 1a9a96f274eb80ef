import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { equalityTesters, matchers } from 'failure-compat/testing';
import { attemptAsync, err, ok } from 'failure-core';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createApp } from './app.ts';
import { openDatabase, query, transaction } from './database.ts';
import { DbError, ShopError } from './errors.ts';
import { placeOrder } from './orders.ts';
import { startTaxService } from './tax-service.ts';

expect.extend(matchers);
expect.addEqualityTesters(equalityTesters);

const logged = [];
/** What the tax service does wrong with its next requests. */
const faults = [];
let db, taxService, server, document;
beforeAll(async () => {
  db = await openDatabase();
  taxService = await startTaxService(() => faults.shift());
  server = serve({
    fetch: createApp(db, taxService.url, (record) => logged.push(record)).fetch,
    hostname: '127.0.0.1',
    port: 0,
  });
  await once(server, 'listening');
  document = await (await send('/openapi.json')).json();
});
beforeEach(() => {
  logged.length = 0;
  faults.length = 0;
});
afterAll(async () => {
  server.close();
  await taxService.close();
  await db.close();
});

const send = (path, body, type = 'application/json') =>
  fetch(
    `http://127.0.0.1:${server.address().port}${path}`,
    body && { method: 'POST', body, headers: { 'content-type': type } },
  );

/** The body of a response, which must have a status, a media type and a shape that the OpenAPI document declares. */
async function documentedBody(path, response) {
  const { responses } =
    path === '/orders' ? document.paths[path].post : document.paths['/products/{sku}'].get;
  const [type] = response.headers.get('content-type').split(';');
  const body = await (type === 'text/plain' ? response.text() : response.json());
  z.fromJSONSchema(responses[response.status].content[type].schema).parse(body);
  return body;
}

/** The body of a success, or an `Err` of the problem document. */
const call = (path, body) =>
  attemptAsync(send(path, body)).andThen(async (response) =>
    (response.ok ? ok : err)(await documentedBody(path, response)),
  );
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

test('an order is saved with its tax, and takes its stock', async () => {
  expect(await order({ tea: 2, cake: 1 })).toBeOk({ id: 1, total: 12 });
  expect(await call('/products/tea')).toBeOk({ sku: 'tea', price: 3, stock: 48 });
});

test('an Err rolls the transaction back', async () => {
  const before = await state();
  // The tea has been taken by the time that the cake runs out.
  expect(await order({ tea: 1, cake: 3 })).toBeErr(
    expect.objectContaining({ status: 409, kind: 'OutOfStock' }),
  );
  expect(await placeOrder(db, taxService.url, orderOf({ tea: 1, cake: 3 }))).toBeErr(
    new ShopError.OutOfStock('cake'),
  );
  expect(await state()).toEqual(before);
});

test('so does a bug, which stays a throw', async () => {
  const before = await state();
  const work = (tx) => query(tx, 'update products set stock = 0').map(() => JSON.parse('{'));
  await expect(transaction(db, work)).rejects.toThrow(SyntaxError);
  expect(await state()).toEqual(before);
});

test('a constraint that is checked only at the commit returns an Err too', async () => {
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
  [() => order({ tea: 40 }), 402, 'the total of 132 is over the limit of 100'],
])('refusal %# has its status', async (request, status, detail) => {
  expect(await request()).toBeErr(expect.objectContaining({ status, detail }));
  expect(logged).toEqual([]);
});

test.each([
  ['{', 'application/json', 400, 'Malformed JSON in request body'],
  ['tea', 'text/plain', 415, 'Unsupported Media Type'],
])("Hono's own refusal of the body %s keeps its status", async (body, type, status, text) => {
  const response = await send('/orders', body, type);
  expect([response.status, await documentedBody('/orders', response), logged]).toEqual([status, text, []]);
});

test('invalid input is refused with the path of each issue', async () => {
  const errors = [{ detail: expect.any(String), pointer: '#/items/0/count' }];
  expect(await order({ tea: 0 })).toBeErr(expect.objectContaining({ status: 422, errors }));
});

test('a database error is logged whole, and the client learns nothing of it', async () => {
  await db.exec('alter table orders rename to lost');
  expect(await placeOrder(db, taxService.url, orderOf({ tea: 1 }))).toBeErr(DbError);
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

test('a bug is logged, and the client learns nothing of it', async () => {
  const spy = vi.spyOn(db, 'query').mockResolvedValueOnce({ rows: null });
  expect(await call('/products/tea')).toBeErr({
    type: 'about:blank',
    title: 'Internal Server Error',
    status: 500,
  });
  expect(logged).toMatchObject([{ name: 'TypeError' }]);
  spy.mockRestore();
});

test.each(['busy', 'cut', 'silent'])(
  'an order succeeds although the tax service is %s at first',
  async (fault) => {
    faults.push(fault);
    expect(await order({ tea: 4 })).toBeOk({ id: expect.any(Number), total: 13 });
    expect([faults, logged]).toEqual([[], []]);
  },
);

test.each([
  ['stays busy', ['busy', 'busy', 'busy'], 'the server answered with status 503'],
  ['sends a body of another shape', ['garbled'], 'the response has an invalid body'],
])('a tax service that %s is a 502, and nothing is saved', async (_, planned, reason) => {
  const before = await state();
  // One more try would use up the last fault.
  faults.push(...planned, 'busy');
  expect(await order({ tea: 1 })).toBeErr({ type: 'about:blank', title: 'Bad Gateway', status: 502 });
  expect(logged).toMatchObject([{ kind: 'TaxError', message: expect.stringContaining(reason) }]);
  expect([faults, await state()]).toEqual([['busy'], before]);
});

test('the OpenAPI document describes the errors of each route', () => {
  const { responses } = document.paths['/orders'].post;
  expect(Object.keys(responses).join(' ')).toBe('201 400 402 404 409 415 422 500 502 503');
  expect(Object.keys(document.paths['/products/{sku}'].get.responses).join(' ')).toBe('200 404 500 503');
  expect(responses[402].content['application/problem+json'].schema.properties).toMatchObject({
    kind: { enum: ['OverLimit'] },
    data: { required: ['total', 'limit'] },
  });
});
