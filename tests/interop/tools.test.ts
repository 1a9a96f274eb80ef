import assert from 'node:assert';
import * as Sentry from '@sentry/node';
import express from 'express';
import { toError } from 'failure-compat';
import { configureBacktraces, defineFail, err, ok } from 'failure-node';
import { Hono } from 'hono';
import pino from 'pino';
import { afterEach, describe, expect, test } from 'vitest';
import { serve } from '../support/serve.ts';

class NotFound extends defineFail('NotFound', () => 'no such user') {}
class Other extends defineFail('Other', 'no such user') {}

afterEach(() => configureBacktraces({ enabled: false }));

describe.each([
  ['a plain failure', (failure) => failure],
  ['toError', toError],
])('with %s', (_, convert) => {
  function origin() {
    return convert(new NotFound({ id: 7 }, { cause: new TypeError('root') }).context('outer'));
  }

  test('pino logs every link', () => {
    const lines = [];
    const stream = { write: (line) => lines.push(JSON.parse(line)) };
    pino({}, stream).error(origin());
    pino({ serializers: { err: pino.stdSerializers.errWithCause } }, stream).error(origin());
    expect(lines[0].err.message).toBe('outer: no such user: root');
    expect(lines[0].err.stack).toMatch(
      /^NotFound: outer[^]*caused by: NotFound: no such user\ncaused by: TypeError: root/,
    );
    expect(lines[1].err).toMatchObject({
      message: 'outer',
      cause: { kind: 'NotFound', data: { id: 7 }, cause: { message: 'root' } },
    });
  });

  test.each([false, true])("Sentry's event has every link, with backtraces on: %s", async (enabled) => {
    configureBacktraces({ enabled });
    const events = [];
    // Nothing leaves: beforeSend drops each event, and this transport has no network.
    const client = new Sentry.NodeClient({
      dsn: 'http://key@127.0.0.1/1',
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      stackParser: Sentry.defaultStackParser,
      integrations: [Sentry.linkedErrorsIntegration()],
      sendClientReports: false,
      beforeSend: (event) => (events.push(event), null),
    });
    client.init();
    const scope = new Sentry.Scope();
    scope.setClient(client);
    scope.captureException(origin());
    await client.close();

    const { values } = events[0].exception;
    expect(values.map(({ type, value }) => `${type}: ${value}`)).toEqual([
      'TypeError: root',
      'NotFound: no such user',
      'NotFound: outer',
    ]);
    expect(values[1].stacktrace?.frames.at(-1).function).toBe(enabled ? 'origin' : undefined);
  });

  test("Hono's onError receives it as it is", async () => {
    const error = origin();
    const app = new Hono()
      .get('/', () => err(error).orThrow())
      .onError((received, context) => context.json(received === error));
    expect(await (await app.request('/')).json()).toBe(true);
  });

  test("Express's error middleware receives it as it is", async () => {
    const error = origin();
    const app = express()
      .get('/', async () => err(error).orThrow())
      .use((received, _request, response, _next) => response.json(received === error));
    const { url, close } = await serve(app);
    try {
      expect(await (await fetch(url)).json()).toBe(true);
    } finally {
      await close();
    }
  });

  describe.each([
    ['toEqual', (a, b) => expect(a).toEqual(b)],
    ['toStrictEqual', (a, b) => expect(a).toStrictEqual(b)],
    ['assert.deepStrictEqual', assert.deepStrictEqual],
  ])('%s', (_, judge) => {
    const make = (data, options) => convert(new NotFound(data, options));

    test('calls like failures equal, wherever they were made', () => {
      configureBacktraces({ enabled: true });
      const first = make({ id: 1 }, { cause: new Error('a') });
      expect(() => judge(first, make({ id: 1 }, { cause: new Error('a') }))).not.toThrow();
      expect(() => judge(err(make(1)), err(make(1)))).not.toThrow();
    });

    test.each([
      ['data', () => [make({ id: 1 }), make({ id: 2 })]],
      ['kind', () => [make(), convert(new Other())]],
      ['cause', () => [make(1, { cause: new Error('a') }), make(1, { cause: new Error('b') })]],
      ['value', () => [ok(1), ok(2)]],
      ['error', () => [err(make(1)), err(make(2))]],
      ['side', () => [ok(1), err(1)]],
    ])('tells them apart by %s', (_, pair) => {
      expect(() => judge(...pair())).toThrow(expect.objectContaining({ name: 'AssertionError' }));
    });
  });

  test('toThrow and assert.throws judge by message and by value', () => {
    const thrower = () => err(convert(new NotFound(1))).orThrow();
    expect(thrower).toThrow('no such user');
    expect(thrower).toThrow(convert(new NotFound(1)));
    expect(thrower).not.toThrow(convert(new NotFound(2)));
    assert.throws(thrower, { name: 'NotFound', data: 1 });
  });
});

test('only a plain failure is judged by its class', () => {
  const thrower = (error) => () => err(error).orThrow();
  expect(thrower(new NotFound())).toThrow(NotFound);
  expect(thrower(toError(new NotFound()))).not.toThrow(NotFound);
  assert.throws(thrower(new NotFound()), NotFound);
});

test('vitest ignores a cause that the expected error lacks, and node:assert does not', () => {
  const [actual, expected] = [new NotFound(1, { cause: 'why' }), new NotFound(1)].map(toError);
  expect(actual).toEqual(expected);
  expect(() => assert.deepStrictEqual(actual, expected)).toThrow();
});
