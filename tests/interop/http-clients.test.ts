import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { request as octokit } from '@octokit/request';
import axios from 'axios';
import express from 'express';
import { deserialize, deserializeResult, serialize, serializeResult, toError } from 'failure-compat';
import { AggregateFail, attemptAsync, Context, Fail, Failure, ok, rootCause } from 'failure-core';
import { toResponse } from 'failure-web/response';
import fastify from 'fastify';
import { request as gaxios } from 'gaxios';
import got from 'got';
import createError from 'http-errors';
import { Redis } from 'ioredis';
import ky from 'ky';
import superagent from 'superagent';
import { request as undici } from 'undici';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { serve } from '../support/serve.ts';

const { url, close } = await serve((_, response) => {
  response
    .writeHead(403, { 'content-type': 'application/json', 'set-cookie': 'SECRET-cookie' })
    .end('{"why":"no"}');
});
afterAll(close);

const headers = { 'x-key': 'SECRET-header', cookie: 'a=SECRET-cookie' };
const body = { pin: 'SECRET-body' };
const withQuery = `${url}/?q=SECRET-query`;
const withPassword = withQuery.replace('//', '//u:SECRET-address@');
const viaAxios = () =>
  axios.post(withPassword, body, { headers, proxy: false, params: { p: 'SECRET-query' } });
const viaUndici = (throwOnError) =>
  undici(withPassword, { method: 'POST', headers, body: JSON.stringify(body), throwOnError });

async function viaRedis() {
  const refuse = (socket) => socket.on('error', () => {}).once('data', () => socket.end('-WRONGPASS no\r\n'));
  const server = createServer(refuse).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = new Redis(`redis://u:SECRET-address@127.0.0.1:${server.address().port}`, {
    retryStrategy: null,
  });
  const [error] = await once(client, 'error');
  client.on('error', () => {}).disconnect();
  server.close();
  throw Object.assign(error, { client });
}

/** The headers and body with which Express and Fastify answer a thrown error. */
async function answersTo(error) {
  const fail = () => Promise.reject(error);
  // Express prints every error that it answers for.
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const server = await serve(express().set('env', 'production').get('/', fail));
  const answer = await fetch(server.url);
  const first = [[...answer.headers], await answer.text()];
  await server.close();
  const second = await fastify().get('/', fail).inject('/');
  return JSON.stringify([first, second.headers, second.body]);
}

describe.each([
  ['axios', viaAxios],
  ['got', () => got.post(withPassword, { json: body, headers })],
  ['ky', () => ky.post(withQuery, { json: body, headers })],
  ['superagent', () => superagent.post(withPassword).set(headers).send(body)],
  ['undici', () => viaUndici(true)],
  ['octokit', () => octokit(`POST ${withQuery}`, { headers, ...body })],
  ['gaxios', () => gaxios({ url, method: 'POST', data: body, headers, noProxy: ['127.0.0.1'] })],
  ['ioredis', viaRedis],
  ['child_process', () => promisify(execFile)(process.execPath, ['-e', 'process.exit(1)', withPassword])],
])('an error of %s', async (_, send) => {
  const error = await attemptAsync(send).unwrapErr();
  const holders = [
    Failure.from(error),
    Failure.from(error).context('a'),
    new Context(error),
    new Context({ error }),
    new Fail('A', 'a', { list: [error] }),
    new Fail('A', `it said: ${error.message}`, 1, { cause: error }),
  ];

  test('is serialized without what was sent', () => {
    const payloads = [error, ...holders, ...holders.map(toError)].map((form) =>
      serialize(form, { backtrace: true }),
    );
    expect(JSON.stringify([payloads, serializeResult(ok({ error }))])).not.toContain('SECRET');
    const copy = deserialize(serialize(error)).unwrap();
    expect([copy.message.slice(0, 15), copy.code, copy.status]).toEqual([
      error.message.slice(0, 15),
      error.code,
      error.status,
    ]);
  });

  test('gives none of it to the JSON of a failure', () => {
    expect(JSON.stringify(holders)).not.toContain('SECRET');
  });

  test('gives none of it to toResponse, with everything exposed', async () => {
    for (const form of [error, ...holders, new AggregateFail([error, ...holders])])
      expect(await toResponse(form, { expose: true }).text()).not.toContain('SECRET');
  });

  test('gives none of it to the clients of Express and Fastify', async () => {
    // Fastify answers with the message of whatever is thrown, and that of a Failure is the client library's own.
    const erased = Object.assign(Failure.from(error), { message: 'failed' });
    for (const thrown of [erased, holders[1], holders[4]])
      expect(await answersTo(thrown)).not.toContain('SECRET');
  });
});

test('a Failure keeps the headers of an error that was made to be answered with', async () => {
  const error = createError(429, { headers: { 'retry-after': '77' } });
  expect((await answersTo(Failure.from(error))).match(/retry-after/g)).toHaveLength(2);
});

const responseOf = (send) => () => send().catch((error) => error.response);

test.each([
  ['axios', responseOf(viaAxios), { status: 403, data: { why: 'no' } }],
  [
    'got',
    () => got.post(withPassword, { json: body, headers, throwHttpErrors: false }),
    { statusCode: 403, body: '{"why":"no"}' },
  ],
  ['ky', responseOf(() => ky.post(withQuery, { json: body, headers })), { status: 403 }],
  [
    'superagent',
    responseOf(() => superagent.post(withPassword).set(headers).send(body)),
    { status: 403, body: { why: 'no' } },
  ],
  ['undici', () => viaUndici(false), { statusCode: 403 }],
])('of a response of %s, the status and the received body travel', async (_, send, expected) => {
  const response = await send();
  const holders = [
    new Fail('A', 'a', { response }),
    new Fail('A', 'a', 1, { cause: response }),
    new Context(response),
  ];
  const payload = serializeResult(ok(response));
  expect(JSON.stringify([payload, holders.map(serialize), serialize(response)])).not.toContain('SECRET');
  expect(deserializeResult(payload).unwrap()).toMatchObject(expected);
});

test("an axios response keeps its status and answer, and loses the request, even as a failure's data", async () => {
  const { response } = await attemptAsync(viaAxios).unwrapErr();
  expect(deserialize(serialize(new Fail('A', 'a', response))).unwrap().data).toMatchObject({
    status: 403,
    data: { why: 'no' },
    headers: '[left out]',
    config: '[left out]',
    request: '[left out]',
  });
});

test('other fields travel', () => {
  const fields = {
    code: '23505',
    detail: 'Key (id)=(1) already exists.',
    options: { strict: true },
    header: 'id,name',
  };
  const copy = (error) => rootCause(deserialize(serialize(new Fail('A', 'a', 1, { cause: error }))).unwrap());
  expect({ ...copy(Object.assign(new Error('duplicate'), fields)) }).toEqual(fields);
  const { error } = z.object({ id: z.number() }).safeParse({});
  expect(copy(error).issues).toEqual(error.issues);
});

test("an address in a native error's message loses its password, and a failure's own text is left alone", () => {
  const text = 'cannot reach postgres://app:SECRET@db/main?ssl=1';
  const copies = [new Error(text), Failure.from(new Error(text)), new Fail('A', text)].map(
    (error) => deserialize(serialize(error)).unwrap().message,
  );
  expect(copies).toEqual([...Array(2).fill('cannot reach postgres://db/main?ssl=1'), text]);
});
