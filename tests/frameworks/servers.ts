// Each framework runs one handler, and gives what its client got. It hands `report` what it would log.
import 'reflect-metadata';
import { Controller, Get, Module, NotFoundException } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as Sentry from '@sentry/node';
import * as kit from '@sveltejs/kit';
import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import express from 'express';
import fastify from 'fastify';
import * as h3 from 'h3';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import { serve } from '../support/serve.ts';

const throwing = (make) => () => {
  throw make();
};
const answerOf = async (response) => [
  response.status,
  response.headers.get('location'),
  await response.text(),
];

async function over(listener) {
  const server = await serve(listener);
  const answer = await answerOf(await fetch(server.url));
  await server.close();
  return answer;
}

const events = [];
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  transport: () => ({
    send: async ([, items]) =>
      void events.push(...items.filter(([{ type }]) => type === 'event').map(([, e]) => e)),
    flush: async () => true,
  }),
  defaultIntegrations: false,
  integrations: [Sentry.linkedErrorsIntegration(), Sentry.dedupeIntegration()],
});

/** The exceptions of the event that Sentry sends for a handler, or none if it drops that. */
export async function sentToSentry(handler) {
  try {
    await handler();
  } catch (error) {
    Sentry.captureException(error);
  }
  await Sentry.flush(5000);
  return events.splice(0).flatMap((event) => event.exception.values);
}

export const servers = {
  Express: {
    own: throwing(() => createError(404, 'no such order')),
    run(handler, report) {
      const app = express().set('env', 'production');
      app.get('/', (_, response) => {
        const body = handler();
        return body instanceof Promise ? body.then((text) => response.send(text)) : response.send(body);
      });
      return over(app.use((error, _request, _response, next) => (report(error), next(error))));
    },
  },
  Fastify: {
    own: throwing(() => createError(404, 'no such order')),
    async run(handler, report) {
      const app = fastify().addHook('onError', async (_request, _reply, error) => report(error));
      const { statusCode, body } = await app.get('/', handler).inject('/');
      return [statusCode, null, body];
    },
  },
  Hono: {
    own: throwing(() => new HTTPException(404, { message: 'no such order' })),
    async run(handler, report) {
      const app = new Hono().use(async (c, next) => (await next(), c.error && report(c.error)));
      return answerOf(await app.get('/', async (c) => c.text(await handler())).request('/'));
    },
  },
  h3: {
    own: throwing(() => h3.createError({ statusCode: 404, data: { id: 7 } })),
    async run(handler, report) {
      const app = h3.createApp({ onError: report }).use(h3.eventHandler(handler));
      return answerOf(await h3.toWebHandler(app)(new Request('http://localhost/')));
    },
  },
  tRPC: {
    own: throwing(() => new TRPCError({ code: 'NOT_FOUND', message: 'no such order' })),
    async run(handler, report) {
      const t = initTRPC.create({ isDev: false });
      const router = t.router({ pay: t.procedure.query(handler) });
      const req = new Request('http://localhost/t/pay');
      return answerOf(
        await fetchRequestHandler({ endpoint: '/t', req, router, onError: ({ error }) => report(error) }),
      );
    },
  },
  NestJS: {
    own: throwing(() => new NotFoundException('no such order')),
    async run(handler, report) {
      class Orders {
        pay() {
          return handler();
        }
      }
      class App {}
      Get()(Orders.prototype, 'pay', Object.getOwnPropertyDescriptor(Orders.prototype, 'pay'));
      Controller()(Orders);
      Module({ controllers: [Orders] })(App);
      const app = await NestFactory.create(App, { logger: { log() {}, warn() {}, error: report } });
      await app.init();
      return over(app.getHttpAdapter().getInstance());
    },
  },
  SvelteKit: {
    own: () => kit.error(404, 'no such order'),
    signal: () => kit.redirect(303, '/sign-in'),
    // The test has built an app whose one route and whose `handleError` call these.
    async run(handler, report) {
      const built = process.env.SVELTEKIT_SERVER;
      const server = new (await import(`${built}/index.js`)).Server(
        (await import(`${built}/manifest-full.js`)).manifest,
      );
      await server.init({ env: {} });
      return answerOf(
        await server.respond(new Request('http://localhost/'), { platform: { handler, report } }),
      );
    },
  },
  Sentry: {
    own: throwing(() => new RangeError('too many')),
    async run(handler) {
      await sentToSentry(throwing(() => new Error('something else')));
      const exceptions = await sentToSentry(handler);
      return exceptions.map(({ type, value, stacktrace }) => [type, value, stacktrace.frames.length > 0]);
    },
  },
};
