// The fields of a log record, and the setups of the docs together in one service.
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { raise, toError, toLog } from 'failure-compat';
import * as mini from 'failure-compat/mini';
import {
  AggregateFail,
  attempt,
  configureBacktraces,
  defineFail,
  err,
  gather,
  inContext,
  report,
} from 'failure-node';
import Fastify from 'fastify';
import { pino } from 'pino';
import { afterEach, describe, expect, test } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { documentedOptions } from './documented.ts';

const logging = await documentedOptions(scratch());
class Declined extends defineFail('Declined', (_) => 'declined') {}
const nativeWith = (fields, cause) => Object.assign(new Error('native', { cause }), fields);
afterEach(() => configureBacktraces({ enabled: false }));

test('context has the fields of each plain value, and the one nearest the origin wins', () => {
  const error = new Declined(1)
    .context({ id: 1n, row: 2 })
    .context('text')
    .context(new URL('a:b'))
    .context({ id: 9, user: 'ann' });
  expect(toLog(error).context).toEqual({ id: '1', row: 2, user: 'ann' });
  expect(Object.keys(toLog(new Declined(1).context('text')))).toEqual([
    'name',
    'type',
    'kind',
    'message',
    'data',
    'stack',
  ]);
});

test("fields has the scalars of native errors and plain objects, less what serialize's table names", () => {
  const inner = { message: 'over quota', tenant: 't-41', status: 429 };
  const native = nativeWith(
    {
      status: 502,
      retryable: true,
      password: 'hunter2',
      url: 'https://a:hunter2@b/?q=hunter2',
      socket: {},
      sql: 'pin = hunter2',
    },
    inner,
  );
  expect(toLog(new Declined(1, { cause: native })).fields).toEqual({
    status: 502,
    retryable: true,
    url: 'https://b/?[left out]',
    tenant: 't-41',
  });
});

test('errors has the record of each member with its origin, up to 20 in all, and the report has the origins too', () => {
  configureBacktraces({ enabled: true });
  const charge = (id) => err(new Declined(id));
  const { error } = gather(Array.from({ length: 30 }, (_, id) => charge(id))).context('outer');
  const { errors } = toLog(error);
  expect([errors.length, errors[1]]).toMatchObject([
    20,
    { kind: 'Declined', data: 1, stack: expect.stringMatching(/at charge /) },
  ]);
  expect(report(error)).toMatch(/- declined\n +at charge \(.*\)\n +- declined/);

  const ring = new AggregateFail([]);
  ring.errors.push(ring, ring);
  expect(JSON.stringify(toLog(ring)).match(/"stack"/g)).toHaveLength(21);
});

describe.each([toLog, mini.toLog])('on each entry', (log) => {
  test('a Set and a Map keep their contents', () => {
    expect(log(new Declined([new Set(['tea']), new Map([[{ id: 1 }, 2n]])])).data).toEqual([
      ['tea'],
      [[{ id: 1 }, '2']],
    ]);
  });

  test("a DOMException's number is no code, and another number is", () => {
    expect(
      [new DOMException('a', 'TimeoutError'), nativeWith({ code: 14 })].map((error) => log(error).code),
    ).toEqual([undefined, 14]);
  });

  test('a native failure is logged with its frames, and a URL that its author wrote stays', () => {
    class Thrown extends defineFail('Thrown', 'see https://a.test/?key=help', { native: true }) {}
    const findUser = () => new Thrown();
    expect(log(findUser())).toMatchObject({
      message: 'see https://a.test/?key=help',
      stack: expect.stringMatching(/at findUser /),
    });
  });
});

test('a native error with no frames gets no heading', () => {
  expect(toLog(new Declined(1, { cause: nativeWith({ stack: 'Error: native' }) })).stack).not.toContain(
    'Stack of',
  );
});

describe.each([
  ['raise', (error) => attempt(() => raise(error)).error],
  ['toError', toError],
])('after %s', (_, convert) => {
  const chargeCard = () =>
    new Declined({ id: 41 }, { cause: nativeWith({ code: 'E1' }) }).context({ user: 7 }).context('outer');

  test('the record is that of the failure', () => {
    configureBacktraces({ enabled: true });
    const error = chargeCard();
    expect(toLog(convert(error))).toEqual(toLog(error));
  });

  test('with backtraces off it also has the frames of that call, once', () => {
    const { stack, data } = toLog(convert(chargeCard()));
    expect([data, stack.match(/Stack of/g).length]).toEqual([{ id: 41 }, 2]);
  });

  test('it is found under a further context too', () => {
    const { error } = attempt(() =>
      inContext('further', () => {
        throw convert(chargeCard());
      }),
    );
    expect(toLog(error)).toMatchObject({ kind: 'Declined', data: { id: 41 }, context: { user: 7 } });
  });
});

test('Fastify, raise, pino and OpenTelemetry, set up as in the docs, each say why and where, and show no password', async () => {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer(
    'app',
  );
  const lines = [];
  const app = Fastify({ loggerInstance: pino(logging, { write: (line) => lines.push(JSON.parse(line)) }) });
  app.setErrorHandler((error, request, reply) => {
    const { name, message, stack } = toLog(error);
    const span = tracer.startSpan('failed request');
    span.recordException({ name, message, stack });
    span.end();
    request.log.error({ err: error }, 'the request failed');
    return reply.status(500).send({ status: 500 });
  });
  const connect = () => {
    throw Object.assign(new Error('no way to postgres://app:hunter2@db/main'), { code: '08001' });
  };
  app.get('/wrapped', () =>
    attempt(connect).wrapErr(Declined, { id: 41 }).context('outer').unwrapOrElse(raise),
  );
  app.get('/bare', connect);

  const answers = [(await app.inject('/wrapped')).body, (await app.inject('/bare')).body];
  app.log.error({ err: attempt(connect).error });
  app.log.error(attempt(connect).error);
  const spans = exporter.getFinishedSpans().map(({ events }) => events[0].attributes);
  const logged = lines.filter((line) => line.err);
  expect(JSON.stringify([answers, lines, spans])).not.toContain('hunter2');
  expect([logged.length, logged[0].err]).toMatchObject([
    4,
    { type: 'Declined', data: { id: 41 }, code: '08001', stack: expect.stringMatching(/at connect /) },
  ]);
  expect(spans.map((span) => span['exception.type'])).toEqual(['Declined', 'Error']);
});
