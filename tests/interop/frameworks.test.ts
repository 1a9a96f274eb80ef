// Tools that inspect what they are given must take a result for a value, and a failure for an error.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { createTRPCClient, httpBatchLink, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import Dexie from 'dexie';
import { Elysia } from 'elysia';
import { deserialize, serialize } from 'failure-compat';
import * as f from 'failure-web';
import { executables } from 'failure-runtimes';
import Fastify from 'fastify';
import createError from 'http-errors';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();
class NoSeat extends f.defineFail('NoSeat', (seat) => `seat ${seat} is taken`) {}
const AS_JSON = { ok: false, error: { name: 'NoSeat', kind: 'NoSeat', message: 'seat 1 is taken', data: 1 } };

describe('a result is no stream', () => {
  test.each([httpLink, httpBatchLink])('to tRPC, over %o', async (link) => {
    const t = initTRPC.create();
    const router = t.router({
      ok: t.procedure.query(() => f.ok(7)),
      err: t.procedure.query(() => f.errAsync(new NoSeat(1))),
    });
    const fetch = (url, init) => fetchRequestHandler({ endpoint: '/t', req: new Request(url, init), router });
    const client = createTRPCClient({ links: [link({ url: 'http://localhost/t', fetch })] });
    expect([await client.ok.query(), await client.err.query()]).toEqual([{ ok: true, value: 7 }, AS_JSON]);
  });

  test('to Elysia', async () => {
    class Box {}
    const app = new Elysia().get('/box', () => new Box()).get('/err', () => f.err(new NoSeat(1)));
    const answer = async (path) => (await app.handle(new Request(`http://localhost${path}`))).text();
    const [box, failed] = [await answer('/box'), await answer('/err')];
    expect(failed).toBe(box === '{}' ? JSON.stringify(AS_JSON) : box);
  });

  test("to React's server encoder", async () => {
    const source = `import { PassThrough } from 'node:stream'; import { ok } from 'failure-core';
      import { renderToPipeableStream } from 'react-server-dom-webpack/server.node';
      renderToPipeableStream({ result: ok({ id: 7 }) }, {}).pipe(new PassThrough()).pipe(process.stdout);`;
    const command = [executables.node, '--conditions=react-server', write('react.mjs', source)];
    expect(await output(command, { env: { NODE_ENV: 'production' } })).toContain(
      '{"result":{"ok":true,"value":{"id":7}}}',
    );
  });
});

describe('a Failure shows the fields of what it wraps', () => {
  class Gone extends f.defineFail('Gone', 'it is gone') {
    get statusCode() {
      return 410;
    }
  }

  test.each([
    [createError(404), 404],
    [new Gone(), 410],
    [{ statusCode: 409 }, 409],
  ])('so Fastify answers %s with %i', async (error, status) => {
    const handler = f.fallible(function* () {
      yield* f.err(error);
    });
    const app = Fastify().get('/', async () => handler().orThrow());
    expect((await app.inject('/')).statusCode).toBe(status);
  });

  test('but not in JSON, a spread or a response', async () => {
    const failure = f.Failure.from(f.attempt(() => readFileSync('no-such-file')).error);
    const copy = deserialize(serialize(failure)).unwrap();
    expect([failure.code, 'syscall' in failure, copy.code]).toEqual(['ENOENT', true, 'ENOENT']);
    const shown = [
      JSON.stringify([failure, { ...failure }, { ...copy }]),
      await f.toResponse(failure, { expose: true }).text(),
    ];
    expect(shown.join()).not.toContain('syscall');
  });
});

describe('lodash', () => {
  test.each([
    f.bail('disk is full').error,
    f.bail('disk is full').context('could not save').error,
    f.Failure.from(new NoSeat(1).context('could not book')),
    f.Failure.from(new TypeError('bad', { cause: 'why' })),
    new NoSeat(1),
  ])('clones %s with its chain and kind, bare or inside an object', (error) => {
    const facts = (one) => [
      f.formatChain(one),
      one.stack.split('\n')[0],
      f.matchError(one, { _: ({ kind = 'Failure' }) => kind }),
    ];
    for (const copy of [_.cloneDeep({ error }).error, _.cloneDeep(error)])
      expect(facts(copy)).toEqual(facts(error));
  });

  test('still compares data', () => {
    const make = (data) => new f.Fail('Same', 'same', data);
    expect([_.isEqual(make(1), make(1)), _.isEqual(make(1), make(2)), _.isError(make(1))]).toEqual([
      true,
      false,
      true,
    ]);
  });
});

describe("where the global Promise is another's", () => {
  const db = new Dexie('shelf');
  db.version(1).stores({ books: 'id' });

  test.each([
    ['attemptAsync', (id) => f.attemptAsync(() => db.books.put({ id })).context('a')],
    ['asyncResult', (id) => f.asyncResult(db.books.put({ id }).then(f.ok)).map(String)],
    ['allAsync', (id) => f.allAsync([() => f.attemptAsync(db.books.put({ id }))]).map(([key]) => key)],
    [
      'genFn',
      f.genFn(async function* (id) {
        yield* f.attemptAsync(() => db.books.count());
        return yield* f.attemptAsync(() => db.books.put({ id }));
      }),
    ],
  ])('%s works inside a Dexie transaction', async (id, store) => {
    const undone = db.transaction('rw', db.books, async () => {
      await store(id);
      throw new Error('undo');
    });
    await expect(undone).rejects.toThrow('undo');
    expect(await db.books.get(id)).toBeUndefined();
    expect(await db.transaction('rw', db.books, async () => await store(id))).toEqual(f.ok(id));
    expect(await db.books.get(id)).toEqual({ id });
  });

  test.each([
    ['before', `await import('zone.js/node'); const f = await import('failure-core');`],
    ['after', `const f = await import('failure-core'); await import('zone.js/node');`],
  ])('zone.js keeps its zone, when it is loaded %s us', async (_, imports) => {
    const source = `${imports} Zone.current.fork({ name: 'mine' }).run(() =>
      f.attemptAsync(() => new Promise((resolve) => setTimeout(resolve))).map(() => Zone.current.name).tap(console.log));`;
    expect(await output([executables.node, write('zone.mjs', source)])).toBe('mine\n');
  });
});
