// A real client and a real server exchange each kind of error. Both entries must pass these tests, so this file
// imports only `mini` entries, and takes what differs as a parameter.
import { Readable } from 'node:stream';
import { InvalidInput, validate } from 'failure-compat/mini';
import { defineEnum, Fail, TimedOut } from 'failure-core/mini';
import { HttpError, isTransient, NoResponse } from 'failure-web/mini';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { serve } from '../support/serve.ts';
import { Down, Impostor, NoUser, Port, status } from './classes.ts';

const classes = [NoUser, Port, InvalidInput];
const PROBLEM = { 'content-type': 'application/problem+json' };
const LISTED = { name: 'NoUser', kind: 'NoUser', detail: 'no user 7', data: { id: 7 } };

const send = (answer) => (response) =>
  Readable.fromWeb(answer.body).pipe(response.writeHead(answer.status, Object.fromEntries(answer.headers)));

/** Defines the tests for one entry. `print` is its fullest way to print an error. */
export function testRoundTrips({ fromResponse, toResponse, retry, timeout, print }) {
  let server, handle;
  beforeAll(async () => (server = await serve((request, response) => handle(response, request))));
  afterAll(() => server.close());

  async function errorFrom(handler) {
    handle = handler;
    return (await fromResponse(fetch(server.url), classes)).unwrapErr();
  }
  const exchange = (error, options) => errorFrom(send(toResponse(error, { classes, status, ...options })));

  test('a listed failure arrives as itself at any status, with the HttpError as its cause', async () => {
    const error = await exchange(new NoUser({ id: 7 }, { cause: new Error('private') }).context('private'));
    expect(error).toStrictEqual(
      new NoUser({ id: 7 }, { cause: new HttpError({ status: 404, retryAfter: undefined }) }),
    );
    expect(error.cause.body).toEqual({ type: 'about:blank', title: 'Not Found', status: 404, ...LISTED });

    const busy = await exchange(new Port.Busy(), { headers: { 'retry-after': '2' } });
    expect([busy instanceof Port.Busy, busy.cause.data, isTransient(busy)]).toEqual([
      true,
      { status: 503, retryAfter: 2000 },
      true,
    ]);
  });

  test.each([
    ['a failure that only shares a listed kind', new Impostor('private'), {}, 500],
    ['the same, with one status for all', new Impostor('private'), { status: 400 }, 500],
    [
      'an unlisted failure, with a low status for the rest',
      new Fail('Other', 'private'),
      { status: { _: 400 } },
      500,
    ],
    ['an unlisted failure with a high status', new Down('private'), {}, 502],
    ['a native error', new Error('private'), { status: { ...status, _: 503 } }, 503],
    ['a plain object with a listed kind', { ...LISTED, message: 'private' }, {}, 500],
  ])('%s arrives as an HttpError, with nothing of its own', async (_, sent, options, expected) => {
    const { kind, data, body } = await exchange(sent, options);
    expect([kind, data.status, Object.keys(body)]).toEqual([
      'HttpError',
      expected,
      ['type', 'title', 'status'],
    ]);
  });

  test('a refused input has a pointer for each issue', async () => {
    const keys = ['a/b', 'm~n', 'c%d e#', 'é', '\ud800', ''];
    const schema = z.object(Object.fromEntries(keys.map((key) => [key, z.array(z.number('no number'))])));
    const error = await exchange(validate(schema, Object.fromEntries(keys.map((key) => [key, ['x']]))).error);
    expect(error.cause.body.errors).toEqual(
      ['a~1b', 'm~0n', 'c%25d%20e%23', '%C3%A9', '%EF%BF%BD', ''].map((key) => ({
        detail: 'no number',
        pointer: `#/${key}/0`,
      })),
    );
    expect([error instanceof InvalidInput, error.errors[0]]).toEqual([true, '["a/b"][0]: no number']);
    expect((await exchange(validate(z.number(), 'x').error)).cause.body.errors[0].pointer).toBe('#');
  });

  test('headers and members are added, but the status and the media type stay', async () => {
    const members = { type: 'urn:gone', trace: 7n, status: 200, last: new Error('private') };
    const response = toResponse(new Port.Busy(), {
      status: 401,
      members,
      headers: [
        ['Allow', 'GET'],
        ['Content-Type', 'text/html'],
      ],
    });
    expect([response.headers.get('allow'), response.headers.get('content-type')]).toEqual([
      'GET',
      PROBLEM['content-type'],
    ]);
    expect(await response.json()).toEqual({
      type: 'urn:gone',
      title: 'Unauthorized',
      status: 401,
      detail: 'busy',
      kind: 'Busy',
      trace: '7',
      last: { name: 'Error' },
    });
  });

  test.each([200, 302, 304])('the status %d is the very same response, unread', async (code) => {
    handle = (response) => response.writeHead(code, { location: '/' }).end();
    const response = await fetch(server.url, { redirect: 'manual' });
    expect([(await fromResponse(response)).value === response, response.bodyUsed]).toEqual([true, false]);
  });

  test.each([
    ["a proxy's page", { 'content-type': 'text/html' }, '<h1>Bad Gateway</h1>', '<h1>Bad Gateway</h1>'],
    ['an empty body', PROBLEM, '', undefined],
    ['broken JSON', PROBLEM, '{"name":', '{"name":'],
    ['JSON that is not an object', PROBLEM, 'null', null],
    ['a listed name in plain JSON', { 'content-type': 'application/json' }, JSON.stringify(LISTED), LISTED],
    ...[{ kind: '__proto__' }, { name: '__proto__' }, { detail: 7 }].map((change) => {
      const body = { ...LISTED, ...change };
      return [JSON.stringify(change), PROBLEM, JSON.stringify(body), body];
    }),
  ])('%s becomes an HttpError', async (_, headers, text, body) => {
    const error = await errorFrom((response) => response.writeHead(502, headers).end(text));
    expect([error.constructor, error.message, error.body]).toEqual([
      HttpError,
      'the server answered with status 502',
      body,
    ]);
  });

  test.each([
    ['Application/Problem+JSON ; charset=UTF-8', LISTED, NoUser],
    [PROBLEM['content-type'], { name: 'InvalidInput', kind: 'InvalidInput', detail: 'a' }, InvalidInput],
    [
      PROBLEM['content-type'],
      { name: 'InvalidInput', kind: 'InvalidInput', detail: 'a', data: [null, { path: 1 }] },
      InvalidInput,
    ],
  ])('as %s, %j is revived, and can be printed', async (type, body, expected) => {
    const error = await errorFrom((response) =>
      response.writeHead(400, { 'content-type': type }).end(JSON.stringify(body)),
    );
    expect([error.constructor, print(error)]).toEqual([expected, expect.stringContaining('status 400')]);
  });

  test.concurrent.each([
    ['is huge', (response) => response.write(Buffer.alloc(3e6, 'a'))],
    ['stalls', (response) => response.write('{')],
    ['is cut off', (response) => response.write('{', () => response.destroy())],
  ])('a body that %s is dropped, and its connection closed', async (_, write) => {
    let isClosed = false;
    const own = await serve((_, response) =>
      write(response.writeHead(500, PROBLEM).on('close', () => (isClosed = true))),
    );
    const { error } = await fromResponse(fetch(own.url), classes);
    expect([error.kind, error.body]).toEqual(['HttpError', undefined]);
    await vi.waitFor(() => expect(isClosed).toBe(true), 30_000);
    await own.close();
  });

  test('a rejection, an abort included, becomes NoResponse', async () => {
    expect(await errorFrom((response) => response.destroy())).toBeInstanceOf(NoResponse);
    const { error } = await fromResponse(fetch(server.url, { signal: AbortSignal.abort('why') }));
    expect(error).toStrictEqual(new NoResponse({ cause: 'why' }));
  });

  test('with retry and timeout, a server that hangs, fails and recovers is answered, and its body can be read', async () => {
    const steps = [
      () => {},
      (response) => response.writeHead(503).end(),
      (response) => {
        response.write('u');
        setTimeout(() => response.end('p'), 1200);
      },
    ];
    handle = (response) => steps.shift()(response);
    const seen = [];
    const when = (error) => (seen.push(error.kind), isTransient(error));
    const result = await retry(
      () => timeout(1000, ({ signal }) => fromResponse(fetch(server.url, { signal }))),
      { when, delay: 1 },
    );
    expect([seen, await result.value.text()]).toEqual([['TimedOut', 'HttpError'], 'up']);
  });

  test.each([
    ['120', 120_000],
    ['0', 0],
    ['Fri, 31 Dec 2027 23:59:59 GMT', 9000],
    ['Friday, 31-Dec-27 23:59:59 GMT', 9000],
    ['Fri Dec 31 23:59:59 2027', 9000],
    ['Sat Jan  1 00:00:00 2028', 10_000],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 0],
    ...['-1', '1.5', '1e3', '', 'soon', '2028-01-01', 'Fri, 31 Foo 2027 23:59:59 GMT', '9'.repeat(400)].map(
      (text) => [text, undefined],
    ),
  ])('Retry-After: %s is %s ms, in any time zone', async (header, ms) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2027, 11, 31, 23, 59, 50));
    const { error } = await fromResponse(
      new Response(null, { status: 429, headers: { 'retry-after': header } }),
    );
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    expect(error.data.retryAfter).toBe(ms);
  });

  test('isTransient goes by the whole chain', () => {
    const statuses = Array.from({ length: 200 }, (_, index) => 400 + index);
    expect(statuses.filter((code) => isTransient(new HttpError({ status: code }).context('a')))).toEqual([
      408, 429, 502, 503, 504,
    ]);
    const Job = defineEnum('Job', { TimedOut: 'too slow' });
    const errors = [
      new Down(1, { cause: new NoResponse() }),
      new TimedOut(1),
      new Job.TimedOut(),
      new Error(),
      { status: 503 },
      undefined,
    ];
    expect(errors.map(isTransient)).toEqual([true, true, false, false, false, false]);
  });
}
