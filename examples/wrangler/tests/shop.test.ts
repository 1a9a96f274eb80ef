import { exports } from 'cloudflare:workers';
import { HTTPException } from 'hono/http-exception';
import { expect, test, vi } from 'vitest';
import { app } from '../src/app.ts';
import { createClient } from '../src/client.ts';
import { BadCount, NoItem, NoStock } from '../src/errors.ts';

const request = (path, method) => exports.default.fetch(`http://shop.test${path}`, { method });
const shop = createClient('http://shop.test', (...args) => exports.default.fetch(...args));

test('an order takes its stock', async () => {
  await request('/items/tea/5', 'PUT');
  expect(await shop.order('tea', 2).unwrap()).toBe(3);
  expect(await (await request('/items/tea')).json()).toEqual({ left: 3 });
});

test('the typed client gets each failure as an instance, with its data', async () => {
  await request('/items/cake/1', 'PUT');
  const error = (await shop.order('cake', 2)).unwrapErr();
  expect([error instanceof NoStock, error.data]).toEqual([true, { left: 1 }]);
  expect((await shop.order('jam', 1)).unwrapErr()).toBeInstanceOf(NoItem);
  expect((await shop.order('cake', -1)).unwrapErr()).toBeInstanceOf(BadCount);
});

test('any other client gets problem details', async () => {
  const response = await request('/items/jam');
  expect([response.status, await response.json()]).toMatchObject([
    404,
    { kind: 'NoItem', detail: 'there is no such item' },
  ]);
});

test('an unexpected error is logged, and the client learns nothing of it', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const response = await app.request('/items/tea', {}, {});
  expect(await response.json()).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
  expect(log.mock.calls).toMatchObject([
    [{ name: 'TypeError', stack: expect.stringContaining('getByName') }],
  ]);
});

test("Hono's own exceptions keep their status", async () => {
  const getByName = () => {
    throw new HTTPException(401);
  };
  expect((await app.request('/items/tea', {}, { STOCK: { getByName } })).status).toBe(401);
});

test('a request that gets no answer is an error too', async () => {
  const offline = createClient('http://shop.test', () => Promise.reject(new Error('offline')));
  expect((await offline.order('tea', 1)).unwrapErr().kind).toBe('NoResponse');
});
