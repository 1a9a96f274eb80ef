// What `toLog` must do behind pino-http. Both entries run these tests, so nothing here may import a full entry.
import { defineFail } from 'failure-core/mini';
import { pino, stdSerializers } from 'pino';
import { pinoHttp } from 'pino-http';
import { expect, test } from 'vitest';
import { serve } from '../support/serve.ts';

export class NoUser extends defineFail('NoUser', (id) => `no user ${id}`) {}
class Thrown extends defineFail('Thrown', 'thrown', { native: true }) {}

export const refused = () =>
  Object.assign(new Error('connect to postgres://app:hunter2@db/app failed'), { code: 'E_DB' });
export const failedLogin = () => new NoUser(7, { cause: refused() }).context({ route: '/login' });

/** The lines that one request logs. `setUp` receives the stream to log to, and returns the middleware. */
export async function linesOf(setUp, handle) {
  const lines = [];
  const middleware = setUp({ write: (line) => lines.push(JSON.parse(line)) });
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const { url, close } = await serve((request, response) => {
    middleware(request, response);
    response.on('close', finish);
    handle(request, response);
    response.end();
  });
  await (await fetch(url)).text();
  await finished;
  await close();
  return lines;
}

export function testPinoHttp(toLog, moreErrors = {}) {
  const serializers = { err: toLog };
  const SETUPS = {
    'its own logger': (stream) => pinoHttp({ serializers }, stream),
    'a ready logger': (stream) => pinoHttp({ serializers, logger: pino({ serializers }, stream) }),
    'a serializer that is already wrapped': (stream) =>
      pinoHttp({ serializers: { err: stdSerializers.wrapErrorSerializer(toLog) } }, stream),
  };
  const ERRORS = {
    'a failure under context': failedLogin(),
    'a native error': refused(),
    'a native failure': new Thrown({ cause: refused() }).context('outer'),
    'an aggregate': new AggregateError([failedLogin(), refused()], 'both failed'),
    'an error with a field called raw': Object.assign(refused(), { raw: new Error('the response') }),
    'a plain object with a message': { message: 'over quota', code: 429 },
    'a string': 'only text',
    ...moreErrors,
  };

  for (const [setup, setUp] of Object.entries(SETUPS)) {
    test.each(Object.entries(ERRORS))(`pino-http with ${setup} logs the record of %s`, async (_, error) => {
      const lines = await linesOf(setUp, (request, response) => {
        request.log.error({ err: error }, 'failed');
        response.err = error;
      });
      const err = JSON.parse(JSON.stringify(toLog(error)));
      expect(lines.map((line) => [line.msg, line.err])).toEqual([
        ['failed', err],
        ['request errored', err],
      ]);
      expect(JSON.stringify(lines)).not.toContain('hunter2');
    });
  }

  test("pino's copy of a failure is logged with the failure's kind, data and code", () => {
    for (const copy of [stdSerializers.err, stdSerializers.errWithCause]) {
      expect(toLog(copy(failedLogin()))).toMatchObject({ kind: 'NoUser', data: 7, code: 'E_DB' });
    }
  });

  test('pino-http logs the error that it creates for a status of 500', async () => {
    const [line] = await linesOf(SETUPS['a ready logger'], (_, response) => (response.statusCode = 500));
    expect(line).toMatchObject({
      msg: 'request errored',
      err: { name: 'Error', message: 'failed with status code 500' },
    });
  });

  test('a value that merely has a `raw` property is logged as itself', () => {
    const raw = new Error('inner');
    class WithGetter extends Error {
      get raw() {
        return raw;
      }
    }
    const values = [
      Object.assign(new Error('outer'), { raw }),
      Object.assign(new NoUser(7).context('outer'), { raw }),
      new WithGetter('outer'),
      { type: 'Error', message: 'outer', stack: '', raw },
      new Proxy({ message: 'outer', raw }, { ownKeys: () => JSON.parse('') }),
    ];
    expect(values.map((value) => toLog(value).message)).toEqual([
      'outer',
      'outer: no user 7',
      'outer',
      'outer',
      'outer',
    ]);
  });
}
