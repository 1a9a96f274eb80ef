// Logs each kind of error through real loggers, and prints what they received. The test runs it in three modes.
import { Writable } from 'node:stream';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { toLog, validate } from 'failure-compat';
import { attempt, defineFail, err, gather } from 'failure-node';
import { pino } from 'pino';
import { createLogger, format, transports } from 'winston';
import { z } from 'zod';

class NoUser extends defineFail('NoUser', (data) => `no user ${data.id}`) {}
class DbError extends Error {
  code = 'E_DB';
}

function connect() {
  throw new DbError('cannot reach postgres://app:hunter2@db/main');
}
function query() {
  return attempt(connect);
}
function findUser() {
  return query().wrapErr(NoUser, { id: 7n }).context('lookup failed');
}
function replace() {
  return attempt(connect, () => new RangeError('try later'));
}

const ERRORS = {
  failure: findUser().error,
  native: query().error,
  replaced: replace().error,
  aggregate: gather([err(new NoUser({ id: 1 })), err(new TypeError('bad row'))]).error,
  invalid: validate(z.object({ id: z.number('no number') }), {}).error,
  text: 'only text',
};

function received(error) {
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => (lines.push(JSON.parse(line)), done()) });
  pino({ serializers: { err: toLog } }, stream).error({ err: error }, 'failed');
  createLogger({ format: format.json(), transports: [new transports.Stream({ stream })] }).error(
    toLog(error),
  );

  const exporter = new InMemorySpanExporter();
  const span = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
    .getTracer('app')
    .startSpan('a');
  const { name, message, stack } = toLog(error);
  span.recordException({ name, message, stack });
  span.end();
  return { pino: lines[0].err, winston: lines[1], span: exporter.getFinishedSpans()[0].events[0].attributes };
}

console.log(
  JSON.stringify(Object.fromEntries(Object.entries(ERRORS).map(([name, error]) => [name, received(error)]))),
);
