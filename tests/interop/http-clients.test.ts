import { request as octokit } from '@octokit/request';
import axios from 'axios';
import { deserialize, serialize, toError } from 'failure-compat';
import { attemptAsync, Fail, Failure, rootCause } from 'failure-core';
import { request as gaxios } from 'gaxios';
import got from 'got';
import ky from 'ky';
import superagent from 'superagent';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '../support/serve.ts';

const { url, close } = await serve((_, response) => {
  response
    .writeHead(403, { 'content-type': 'application/json', 'set-cookie': 'SECRET-cookie' })
    .end('{"why":"no"}');
});
afterAll(close);

const headers = { 'x-key': 'SECRET-header' };
const body = { pin: 'SECRET-body' };
const viaAxios = () =>
  axios.post(url, body, {
    headers,
    proxy: false,
    params: { key: 'SECRET-query' },
    auth: { username: 'u', password: 'SECRET' },
  });

test.each([
  ['axios', viaAxios],
  ['got', () => got.post(url, { json: body, headers, username: 'u', password: 'SECRET' })],
  ['ky', () => ky.post(url, { json: body, headers })],
  ['superagent', () => superagent.post(url).set(headers).auth('u', 'SECRET').send(body)],
  ['octokit', () => octokit(`POST ${url}/?key=SECRET-query`, { headers, ...body })],
  ['gaxios', () => gaxios({ url, method: 'POST', data: body, headers, noProxy: ['127.0.0.1'] })],
])('nothing that %s sent travels', async (_, send) => {
  const error = await attemptAsync(send).unwrapErr();
  const forms = [
    error,
    Failure.from(error).context('a'),
    toError(Failure.from(error).context('a')),
    new Fail('A', 'a', { error }),
  ];
  expect(JSON.stringify(forms.map((form) => serialize(form, { backtrace: true })))).not.toContain('SECRET');
  const copy = deserialize(serialize(error)).unwrap();
  expect([copy.message, copy.code, copy.status]).toEqual([
    error.message.replace('u:SECRET@', ''),
    error.code,
    error.status,
  ]);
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
