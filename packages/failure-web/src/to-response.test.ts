import { STATUS_CODES } from 'node:http';
import { afterEach, describe, expect, test } from 'vitest';
import {
  AggregateFail,
  configureBacktraces,
  Context,
  defineFail,
  errMsg,
  Fail,
  Failure,
  toResponse,
} from './index.ts';

class NotFound extends defineFail('NotFound', (data) => `no user ${data.id}`) {}
class Io extends defineFail('Io', (path, cause) => `${path}: ${cause.message}`) {}
const secret = new TypeError('password=hunter2');
const BARE = { type: 'about:blank', title: 'Internal Server Error', status: 500 };
const bodyOf = (...args) => toResponse(...args).json();

afterEach(() => configureBacktraces({ enabled: false }));

test('follows RFC 9457: the media type, an untyped problem titled by its status, and the same status twice', async () => {
  const response = toResponse(new NotFound({ id: 7, secret }, { cause: secret }), { status: 404 });
  expect([response.status, response.headers.get('content-type')]).toEqual([404, 'application/problem+json']);
  expect(await response.json()).toEqual({
    type: 'about:blank',
    title: 'Not Found',
    status: 404,
    detail: 'no user 7',
    kind: 'NotFound',
  });
});

test("titles agree with Node's, but for phrases that RFC 9110 changed or retired", async () => {
  const statuses = Object.keys(STATUS_CODES)
    .map(Number)
    .filter((status) => status >= 400);
  const titles = await Promise.all(statuses.map(async (status) => (await bodyOf(secret, { status })).title));
  expect(
    statuses.filter(
      (status, index) => titles[index] !== STATUS_CODES[status] && ![413, 422].includes(status),
    ),
  ).toEqual([418, 509, 510]);
});

test.each([
  ['a native error', secret],
  ['a Failure around one', Failure.from(secret)],
  ['a thrown string', Failure.from('password=hunter2')],
  ['a context whose value is one', new Context(secret)],
  ['a plain object', { message: 'password=hunter2', kind: 'Secret' }],
])('says nothing of %s', async (_, error) => {
  configureBacktraces({ enabled: true });
  expect(await bodyOf(error)).toEqual(BARE);
});

test('withholds a message that quotes a native cause', async () => {
  expect(await bodyOf(new Io('a.txt', { cause: secret }))).toEqual({ ...BARE, kind: 'Io' });
});

test.each([
  ['a member', new AggregateFail([new AggregateFail([secret])])],
  ['the data of a cause', new Fail('A', 'a', secret)],
  ['the cause of what a context holds', new Context(new Fail('A', 'a', 1, { cause: secret }))],
  ['a thrown string', Failure.from(secret.message)],
])('withholds a message that quotes %s', async (_, cause) => {
  expect(await bodyOf(new Fail('B', `b: ${secret.message}`, 1, { cause }))).toEqual({ ...BARE, kind: 'B' });
  expect(await bodyOf(new Fail('B', 'b', 1, { cause }))).toEqual({ ...BARE, kind: 'B', detail: 'b' });
});

test('an aggregate that lists itself is answered', async () => {
  const error = new Fail('A', 'a');
  error.errors = [error, secret];
  expect(await bodyOf(error)).toEqual({ ...BARE, kind: 'A', detail: 'a' });
});

test('shows a context, and nothing of what is under it', async () => {
  expect(await bodyOf(new NotFound({ id: 7 }).context('could not load'))).toEqual({
    ...BARE,
    detail: 'could not load',
  });
});

test('exposes each part on request', async () => {
  configureBacktraces({ enabled: true });
  const error = new NotFound({ id: 7n }, { cause: secret }).context('outer');
  const causes = [
    { name: 'NotFound', message: 'no user 7' },
    { name: 'TypeError', message: secret.message },
  ];
  expect(await bodyOf(secret, { expose: ['message'] })).toEqual({ ...BARE, detail: secret.message });
  expect(await bodyOf(error, { expose: ['data'] })).toEqual({
    ...BARE,
    detail: 'outer',
    kind: 'NotFound',
    data: { id: '7' },
  });
  expect(await bodyOf(error, { expose: ['causes'] })).toEqual({
    ...BARE,
    detail: 'outer',
    kind: 'NotFound',
    causes,
  });
  const everything = await bodyOf(error, { expose: true });
  expect(everything).toMatchObject({ causes, data: { id: '7' } });
  expect(everything.backtrace[0]).toEqual(error.backtrace.frames[0]);
  expect(
    (await bodyOf(new AggregateFail([errMsg('a').context('b')]), { expose: ['causes'] })).errors,
  ).toEqual(['b: a']);
});

describe('what is exposed', () => {
  const text = 'cannot reach\nhttps://app:hunter2@api.test/v1?q=hunter2 now';
  const safe = 'cannot reach\nhttps://api.test/v1?[left out] now';
  const native = Object.assign(new Error(text), { toJSON: () => ({ token: 'hunter2' }) });

  test('has the name of a native error in data, and its message only if messages are exposed', async () => {
    const error = new Fail('A', 'a', { list: [native] });
    expect((await bodyOf(error, { expose: ['data'] })).data).toEqual({ list: [{ name: 'Error' }] });
    expect((await bodyOf(new Fail('A', 'a', native), { expose: ['data'] })).data).toEqual({ name: 'Error' });
    expect((await bodyOf(error, { expose: ['data', 'message'] })).data).toEqual({
      list: [{ name: 'Error', message: safe }],
    });
  });

  test('has no credentials from a native error, however far up it is quoted', async () => {
    const inner = new Fail('A', `a: ${text}`, 1, { cause: native });
    const outer = new Fail('B', `b: ${inner.message}`, 1, { cause: inner });
    const { detail, causes } = await bodyOf(outer, { expose: true });
    expect([detail, ...causes.map(({ message }) => message)]).toEqual([`b: a: ${safe}`, `a: ${safe}`, safe]);
    expect((await bodyOf(text, { expose: ['message'] })).detail).toBe(safe);
    expect((await bodyOf(new AggregateFail([native]), { expose: true })).errors).toEqual([
      safe.replace('\n', '\\n'),
    ]);
  });

  test("has a failure's own text and plain data as they are", async () => {
    const data = { url: text, name: 'Error', message: text, headers: { a: 'b' }, at: new Date(0) };
    const own = new Fail('A', text, data, { cause: secret });
    expect(await bodyOf(own.context(text), { expose: true })).toMatchObject({
      detail: text,
      causes: [{ message: text }, { message: secret.message }],
      data: { ...data, at: '1970-01-01T00:00:00.000Z' },
    });
    expect((await bodyOf(new AggregateFail([errMsg(text), secret]), { expose: true })).errors[0]).toBe(
      text.replace('\n', '\\n'),
    );
  });
});

test('cyclic data does not make it throw', async () => {
  const data = { id: 1 };
  data.self = data;
  expect((await bodyOf(new NotFound(data), { expose: true })).data).toEqual({ id: 1, self: '[circular]' });
});

test('quotes, newlines and HTML stay text', async () => {
  const message = `"quoted" \\ \r\nSet-Cookie: a=b\n</script><img src=x onerror=alert(1)> &amp; \ud800`;
  const response = toResponse(errMsg(message));
  const text = await response.text();
  expect(JSON.parse(text).detail).toBe(message);
  expect(text).not.toMatch(/[<>&\r\n]/);
  expect([...response.headers.keys()]).toEqual(['content-type', 'x-content-type-options']);
});

test('refuses a status that is not an error, and an unclear expose', () => {
  expect(() => toResponse(secret, { status: 204 })).toThrow(
    'toResponse: status must be from 400 to 599, but is 204',
  );
  for (const expose of ['false', ['stack']])
    expect(() => toResponse(secret, { expose })).toThrow(/expose must be true, false or a list/);
});
