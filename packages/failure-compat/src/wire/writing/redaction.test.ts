import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { Context, Fail, Failure, ok } from 'failure-core';
import { describe, expect, test } from 'vitest';
import { deserialize, deserializeResult, serialize, serializeResult, toError } from '../../index.ts';

const viaJson = (data) => JSON.parse(JSON.stringify(data));
const roundTrip = (error, options) => deserialize(viaJson(serialize(error, options))).unwrap();
const dataAfter = (data) => roundTrip(new Fail('A', 'a', data)).data;
const native = (fields, message = 'refused') => Object.assign(new Error(message), fields);
const ADDRESS = 'postgres://app:hunter2@db/main';

describe("the user's data", () => {
  test('comes back equal, whatever its keys are called and its strings hold', () => {
    const names = `headers config password url request status statusCode method body data auth cookie options args
      transformRequest trailers toJSON pipe on constructor message name kind cause stack __proto__ ~role`;
    const key = fc.oneof(fc.constantFrom(...names.split(/\s+/)), fc.string());
    const text = fc.oneof(fc.constantFrom(ADDRESS, 'https://u:p@host/?token=1', '[left out]'), fc.string());
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(text, fc.double(), fc.nat(599), fc.boolean(), fc.constantFrom(null, undefined)),
        fc.array(tie('data'), { maxLength: 3 }),
        fc.array(fc.tuple(key, tie('data')), { maxLength: 6 }).map(Object.fromEntries),
      ),
    }));
    fc.assert(
      fc.property(data, (value) => {
        const failure = new Fail('A', 'a', value);
        expect(deserializeResult(viaJson(serializeResult(ok(value)))).unwrap()).toEqual(value);
        expect(roundTrip(failure).data).toEqual(value);
        expect(roundTrip(toError(failure), { fields: [] }).data).toEqual(value);
        expect(roundTrip(native({ cause: failure })).cause.data).toEqual(value);
      }),
      { seed: 17, numRuns: 2000 },
    );
  });

  test('keeps the fields of an instance that holds no stream, whatever its class is called', () => {
    class CsvHeaders {
      password = ADDRESS;
    }
    expect(dataAfter(new CsvHeaders())).toEqual({ password: ADDRESS });
  });

  test('keeps a plain object whole beside a stream', () => {
    expect(dataAfter({ status: 200, password: 'p', body: new PassThrough() })).toEqual({
      status: 200,
      password: 'p',
      body: '[PassThrough]',
    });
  });

  test('neither changes nor leaks where a native error shares it', () => {
    const login = { password: 'p' };
    for (const data of [
      { login, error: native({ login }) },
      { error: native({ login }), deep: { login } },
    ]) {
      const copy = dataAfter(data);
      expect([copy.login ?? copy.deep.login, copy.error.login]).toEqual([login, { password: '[left out]' }]);
    }
  });
});

describe("another library's object", () => {
  test.each([
    [
      {
        password: 'S',
        client_secret: 'S',
        accessToken: 'S',
        'x-api-key': 'S',
        authorization: 'S',
        token: 'S',
      },
    ],
    [{ cookie: 'S', responseHeaders: { a: 'S' }, _header: 'GET / HTTP/1.1\r\nA: S' }],
    [{ sent: { method: 'POST', body: 'S', params: { a: 'S' }, path: '/a?b=S' }, url: 'https://host/?q=S' }],
    [{ command: { name: 'auth', args: ['S'] } }],
    [{ query: 'select $1', parameters: ['S'] }],
    [{ list: [['redis://:S@host']], map: new Map([['password', 'S']]), data: { dsn: 'amqp://u:S@host' } }],
  ])('loses its secrets: %j', (fields) => {
    expect(JSON.stringify(serialize(native(fields)))).not.toMatch(/S\b/);
  });

  test.each([
    ['at https://u:p@host/a and redis://:p@host', 'at https://host/a and redis://host'],
    ["'postgres://u:p/a@s's?@db:5432/main'", "'postgres://db:5432/main'"],
    ['["a://u:p@x","b://token@y"]', '["a://x","b://y"]'],
    ['(https://host/a?api_key=1).', '(https://host/a?[left out]).'],
    ...[
      'https://host:8080/a@b.c',
      'file:///x/@scope/a.js',
      'http://[::1]/a@b',
      'https://docs/?id=7',
      'a@b.c',
    ].map((text) => [text, text]),
  ])('%s becomes %s', (text, expected) => {
    const error = native({ note: text }, text);
    const copy = roundTrip(error, { backtrace: true });
    expect([
      copy.message,
      copy.note,
      copy.stack.split('\n')[0],
      viaJson(Failure.from(error)).message,
    ]).toEqual([expected, expected, `Error: ${expected}`, expected]);
  });

  test('loses them in a message that quotes it, too', () => {
    const error = native({}, `no route to ${ADDRESS}`);
    const quoting = [
      new Context(error),
      new Context({ error }),
      new Fail('A', `so: ${error.message}`, 1, { cause: error }),
    ];
    const written = [
      quoting,
      quoting.map(serialize),
      quoting.map((one) => serialize(toError(one), { backtrace: true })),
    ];
    expect(JSON.stringify(written)).not.toContain('hunter2');
  });

  test('may be an instance that holds a stream', () => {
    class Client {
      socket = new PassThrough();
      options = { host: 'db', password: 'p' };
      dsn = ADDRESS;
    }
    expect(dataAfter(new Client())).toEqual({
      socket: '[PassThrough]',
      options: { host: 'db', password: '[left out]' },
      dsn: 'postgres://db/main',
    });
  });
});

describe('fields', () => {
  test('lets only those travel, beside the name, message, cause and members', () => {
    const inner = Object.defineProperty(native({ note: 'x' }), 'status', { value: 502 });
    const error = Object.assign(new AggregateError([inner], 'all', { cause: inner }), {
      code: 'E1',
      note: 'x',
    });
    const copy = roundTrip(new Fail('A', 'a', { note: 'mine' }, { cause: error }), {
      fields: ['code', 'status'],
    });
    expect([copy.data, { ...copy.cause }, { ...copy.cause.errors[0] }, copy.cause.cause.message]).toEqual([
      { note: 'mine' },
      { code: 'E1' },
      { status: 502 },
      'refused',
    ]);
  });

  test('must be a list of names', () => {
    expect(() => serialize(new Error(), { fields: 'code' })).toThrow('fields must be a list of names');
  });
});
