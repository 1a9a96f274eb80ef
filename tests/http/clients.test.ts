// `fromResponse` and `readJson` with real HTTP clients.
import axios from 'axios';
import { deserialize, InvalidInput, serialize, toLog } from 'failure-compat';
import {
  defineFail,
  findCause,
  gatherAsync,
  HttpError,
  isTransient,
  fromResponse,
  readJson,
  report,
  retry,
  toResponse,
} from 'failure-web';
import got from 'got';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import { ofetch } from 'ofetch';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { serve } from '../support/serve.ts';

class NoStock extends defineFail('NoStock', (item) => `no ${item}`) {}
const classes = { 409: NoStock };

let server, handle, requests;
beforeAll(async () => (server = await serve((request, reply) => (requests++, handle(reply, request)))));
beforeEach(() => void (requests = 0));
afterAll(() => server.close());

const CLIENTS = {
  fetch: (url, signal) => fetch(url, { method: 'POST', signal }),
  ky: (url, signal) => ky.post(url, { signal }),
  ofetch: (url, signal) => ofetch.raw(url, { method: 'POST', signal }),
  axios: (url, signal) => axios.post(url, undefined, { signal, proxy: false }),
  got: (url, signal) => got.post(url, { signal }),
  'node-fetch': (url, signal) => nodeFetch(url, { method: 'POST', signal }),
};

describe.each(Object.entries(CLIENTS))('%s', (_, post) => {
  const call = (url = server.url, signal) =>
    retry(() => fromResponse((async () => post(url, signal))(), classes), {
      when: isTransient,
      delay: () => 0,
    });

  test('a refused POST is sent once, and comes back as its class', async () => {
    const body = await toResponse(new NoStock('tea'), { classes }).text();
    handle = (reply) => reply.writeHead(409, { 'content-type': 'application/problem+json' }).end(body);
    const error = await call().unwrapErr();
    expect([error instanceof NoStock, error.data, error.cause.data.status, requests]).toEqual([
      true,
      'tea',
      409,
      1,
    ]);
  });

  test('a busy server is tried again, and its Retry-After and body are read', async () => {
    handle = (reply) =>
      reply.writeHead(503, { 'retry-after': '2', 'content-type': 'text/plain' }).end('busy');
    const { data, body } = await call().unwrapErr();
    expect([data, body, requests]).toEqual([{ status: 503, retryAfter: 2000 }, 'busy', 3]);
  });

  test('a dropped connection is transient, but an abort and a bad URL are not', async () => {
    handle = (reply) => reply.socket.destroy();
    const errors = [await call(), await call(server.url, AbortSignal.abort()), await call('undefined/stock')];
    expect(errors.map(({ error }) => [error.kind, isTransient(error)])).toEqual([
      ['NoResponse', true],
      ['NoResponse', false],
      ['NoResponse', false],
    ]);
  });
});

test('a rejection that carries a success is not a success', async () => {
  handle = (reply) => reply.writeHead(200, { 'content-length': 99 }).write('{', () => reply.socket.destroy());
  const error = await fromResponse(CLIENTS.axios(server.url)).unwrapErr();
  expect([error.kind, isTransient(error)]).toEqual(['NoResponse', true]);
});

test('a redirect that ky rejects is the response', async () => {
  handle = (reply) => reply.writeHead(302, { location: '/' }).end();
  expect((await fromResponse(ky(server.url, { redirect: 'manual' })).unwrap()).status).toBe(302);
});

describe('an endless body is closed', () => {
  const streaming = (url) => axios.get(url, { responseType: 'stream', proxy: false });
  test.each([
    ['fetch', 502, (url) => fromResponse(fetch(url))],
    ['node-fetch', 502, (url) => readJson(nodeFetch(url))],
    ['axios', 502, (url) => fromResponse(streaming(url))],
    ['a bad schema', 200, (url) => readJson(fetch(url), { schema: {} }).catch(() => {})],
  ])('with %s', async (_, status, call) => {
    const onClose = vi.fn();
    handle = (reply) => {
      const timer = setInterval(() => reply.write(Buffer.alloc(200_000, 97)), 5);
      reply.writeHead(status).on('close', () => onClose(clearInterval(timer)));
    };
    await call(server.url);
    await vi.waitFor(() => expect(onClose).toHaveBeenCalled(), 60_000);
  });
});

describe('readJson', () => {
  const schema = z.object({ id: z.number() });

  test.each([
    [schema, 'the second argument must be { schema, classes }'],
    [[NoStock], 'the second argument must be { schema, classes }'],
    [classes, 'the second argument must be { schema, classes }'],
    [{ schema: { parse() {} } }, 'schema must be a Standard Schema'],
  ])('refuses the options %#', async (options, message) => {
    await expect(readJson(Response.json(1), options)).rejects.toThrow(new TypeError(`readJson: ${message}`));
  });

  test('refuses a response whose body has been read', async () => {
    handle = (reply) => reply.end('1');
    for (const client of [CLIENTS.ofetch, CLIENTS.axios])
      await expect(readJson(client(server.url))).rejects.toThrow('whose body has not been read');
  });

  test('a schema that throws is a bug', async () => {
    await expect(
      readJson(Response.json(1), { schema: { '~standard': { validate: () => JSON.parse('{') } } }),
    ).rejects.toThrow(SyntaxError);
  });

  test("an upstream's bad reply is a 500 for our own client, with nothing of that reply", async () => {
    const error = await readJson(Response.json({ id: 'x' }), { schema }).unwrapErr();
    expect(findCause(error, InvalidInput)).toBeUndefined();
    expect(await toResponse(error, { classes: { 422: InvalidInput } }).json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
    });
  });
});

test('a report says who answered each request, and no exposed part does', async () => {
  handle = (reply) => reply.writeHead(403).end();
  const calls = ['a', 'b'].map((path) => fromResponse(fetch(`${server.url}/${path}?key=1`)));
  const error = await gatherAsync(calls).unwrapErr();
  expect(report(error)).toBe(
    `2 failures
       - the server answered with status 403 (${server.url}/a)
       - the server answered with status 403 (${server.url}/b)`,
  );
  expect(toLog(error).errors.map(({ url }) => url)).toEqual([`${server.url}/a`, `${server.url}/b`]);
  expect(await toResponse(error, { expose: true }).text()).not.toContain(server.url);
});

test("the last try's error is in every record of a Cancelled", async () => {
  const controller = new AbortController();
  const options = { when: () => (controller.abort(), true), signal: controller.signal };
  const error = await retry(() => fromResponse(new Response(null, { status: 503 })), options).unwrapErr();
  for (const one of [error, deserialize(serialize(error), [HttpError]).unwrap()])
    expect(findCause(one, HttpError).data.status).toBe(503);
  for (const text of [report(error), toLog(error).message, JSON.stringify(error)])
    expect(text).toContain('503');
  expect(isTransient(error)).toBe(false);
});

test.each([
  [{ retryable: true }, true],
  [{ retryable: true, overloaded: true }, false],
  [{ retryable: false }, false],
  [{}, false],
])('an error that Workers marks with %j is transient: %s', (marks, expected) => {
  const error = Object.assign(new Error('reset'), marks);
  expect([isTransient(error), isTransient(new NoStock('tea', { cause: error }))]).toEqual([
    expected,
    expected,
  ]);
});
