// `toLog` behind pino-http on the full entry, and the setups that docs/logging.md shows.
import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { raise, toError, toLog } from 'failure-compat';
import { AggregateFail, attempt, Failure } from 'failure-core';
import { Logger, LoggerErrorInterceptor, LoggerModule } from 'nestjs-pino';
import { pino } from 'pino';
import { pinoHttp } from 'pino-http';
import { expect, test, vi } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { documentedOptions } from './documented.ts';
import { failedLogin, linesOf, refused, testPinoHttp } from './pino-contract.ts';

const logging = await documentedOptions(scratch());
const RECORD = { kind: 'NoUser', data: 7, code: 'E_DB', context: { route: '/login' } };

testPinoHttp(toLog, {
  'a raised failure': attempt(() => raise(failedLogin())).error,
  'a converted failure': toError(failedLogin()),
  'a Failure': Failure.from(refused()),
  'an AggregateFail': new AggregateFail([failedLogin(), refused()]),
});

test('the documented options work with a ready logger, also when a call has no message', async () => {
  const lines = await linesOf(
    (stream) => pinoHttp({ ...logging, logger: pino(logging, stream) }),
    (request, response) => {
      request.log.error(failedLogin());
      request.log.error({ err: failedLogin() });
      response.err = failedLogin();
    },
  );
  const { message } = toLog(failedLogin());
  expect(lines).toMatchObject([message, message, 'request errored'].map((msg) => ({ msg, err: RECORD })));
  expect(JSON.stringify(lines)).not.toContain('hunter2');
});

test('given only a logger, pino-http replaces its serializer, as the docs warn', async () => {
  const [line] = await linesOf(
    (stream) => pinoHttp({ logger: pino(logging, stream) }),
    (_, response) => (response.err = failedLogin()),
  );
  expect(line.err.kind).toBe('Context');
});

test('the documented options work in nestjs-pino, inside and outside a request', async () => {
  const lines = [];
  const logger = pino(logging, { write: (line) => lines.push(JSON.parse(line)) });
  class Users {
    find() {
      raise(failedLogin());
    }
  }
  class App {}
  Get()(Users.prototype, 'find', Object.getOwnPropertyDescriptor(Users.prototype, 'find'));
  Controller()(Users);
  Module({ imports: [LoggerModule.forRoot({ pinoHttp: { ...logging, logger } })], controllers: [Users] })(
    App,
  );

  const app = await NestFactory.create(App, { bufferLogs: true });
  app.useLogger(app.get(Logger));
  app.useGlobalInterceptors(new LoggerErrorInterceptor());
  await app.listen(0, '127.0.0.1');
  try {
    app.get(Logger).error(failedLogin());
    expect((await fetch(await app.getUrl())).status).toBe(500);
    await vi.waitFor(() => expect(lines.at(-1).msg).toBe('request errored'), 60_000);
  } finally {
    await app.close();
  }
  expect(lines.filter((line) => line.err)).toMatchObject([
    { err: RECORD },
    { err: RECORD, context: 'ExceptionsHandler', req: { url: '/' } },
    { err: RECORD, msg: 'request errored' },
  ]);
  expect(JSON.stringify(lines)).not.toContain('hunter2');
});
