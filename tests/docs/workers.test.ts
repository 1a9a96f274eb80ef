// Runs the Worker of docs/workers.md on workerd, against a Durable Object that really resets.
import { describe, expect, test, vi } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { scratch } from '../support/scratch.ts';
import { typeErrors } from '../support/type-check.ts';
import { OLDEST_DATE, withWorkerd, worker } from '../support/workerd.ts';
import { namedBlocks } from './pages.ts';

const folder = scratch();
const page = folder.write('worker.ts', namedBlocks('docs/workers.md')['worker.ts']);

// Only Cloudflare's own infrastructure causes a reset that is marked `retryable` or `overloaded`. Here the object throws
// an error with that mark in `blockConcurrencyWhile`, and workerd then resets it and marks what the caller gets.
const script = bundle(`import app, { Users as Documented } from '${page}';
  const reset = (ctx, marks) => ctx.blockConcurrencyWhile(() => { throw Object.assign(new Error('reset'), marks); });
  const FAULTS = {
    retryable: (ctx) => reset(ctx, { retryable: true }),
    overloaded: (ctx) => reset(ctx, { retryable: true, overloaded: true }),
    unmarked: (ctx) => reset(ctx, {}),
    abort: (ctx) => ctx.abort('aborted'),
    bug: () => { throw new Error('a bug'); },
  };
  let faults = [], calls = 0, starts = 0;
  export class Users extends Documented {
    constructor(ctx, env) { super(ctx, env); starts++; }
    add(id, name) { return this.ctx.storage.put(id, name); }
    async find(id) { calls++; await FAULTS[faults.shift()]?.(this.ctx); return super.find(id); }
  }
  export default { async fetch(request, env) {
    const stub = env.USERS.getByName('all');
    await stub.add('1', 'root');
    [faults, calls, starts] = [await request.json(), 0, 0];
    if (request.url.endsWith('/same-stub')) {
      const marks = ({ retryable = false, durableObjectReset }) => ({ retryable, durableObjectReset });
      return Response.json([await stub.find('1').catch(marks), await stub.find('1').catch(marks)]);
    }
    if (request.url.endsWith('/signal')) return Response.json(await stub.find(new AbortController().signal).catch(({ name }) => name));
    const response = await app.fetch(request, env);
    return Response.json({ status: response.status, body: await response.text(), calls, restarts: starts });
  } };`);

const FAILED = { status: 500, body: '{"type":"about:blank","title":"Internal Server Error","status":500}' };

test('a failed call is in the type', async () => {
  const use = folder.write(
    'use.ts',
    `import { findUser } from './worker.ts';
    declare const user: Awaited<ReturnType<typeof findUser>>;
    export const name: string = user.unwrap();
    export const kind: 'NoUser' | 'CallFailed' = user.unwrapErr().kind;
    // @ts-expect-error the call itself can fail
    export const listed: 'NoUser' = user.unwrapErr().kind;`,
  );
  const options = { lib: ['es2022', 'esnext.disposable'], types: ['@cloudflare/workers-types'] };
  expect(await typeErrors(folder, [use], options)).toBe('');
});

describe.each([
  { compatibilityDate: OLDEST_DATE, compatibilityFlags: ['rpc'] },
  { compatibilityDate: '2024-04-03' },
  { compatibilityDate: '2026-04-21' },
])('on $compatibilityDate', (compatibility) => {
  const options = { ...compatibility, durableObjects: { USERS: { className: 'Users', useSQLite: true } } };
  const withPage = (use) =>
    withWorkerd([worker(script, options)], ({ fetch, log }) =>
      use(
        async (path, ...faults) =>
          (await fetch(path, { method: 'POST', body: JSON.stringify(faults) })).json(),
        log,
      ),
    );

  test('a value and a listed failure arrive, and neither is retried', () =>
    withPage(async (ask) => {
      expect(await ask('/1')).toEqual({ status: 200, body: 'root', calls: 1, restarts: 0 });
      const { body, ...missing } = await ask('/7');
      expect([missing, JSON.parse(body)]).toMatchObject([
        { status: 404, calls: 1 },
        { kind: 'NoUser', data: '7' },
      ]);
    }));

  test('a retryable reset is retried on a new stub, up to three tries', () =>
    withPage(async (ask, log) => {
      expect(await ask('/1', 'retryable', 'retryable')).toEqual({
        status: 200,
        body: 'root',
        calls: 3,
        restarts: 2,
      });
      expect(await ask('/1', 'retryable', 'retryable', 'retryable')).toEqual({
        ...FAILED,
        calls: 3,
        restarts: 2,
      });
      await vi.waitFor(() => expect(log()).toContain('the Durable Object call failed: '), 60_000);
    }));

  test.each(['abort', 'unmarked'])('so is a reset by the object itself: %s', (fault) =>
    withPage(async (ask) => {
      expect(await ask('/1', fault)).toEqual({ status: 200, body: 'root', calls: 2, restarts: 1 });
    }),
  );

  test('any other throw is a CallFailed at once', () =>
    withPage(async (ask) => {
      for (const fault of ['overloaded', 'bug']) {
        expect(await ask('/1', fault), fault).toEqual({ ...FAILED, calls: 1, restarts: 0 });
      }
    }));

  test('a reset breaks its stub, and a signal cannot be sent', () =>
    withPage(async (ask) => {
      const broken = (retryable) => Array(2).fill({ retryable, durableObjectReset: true });
      expect(await ask('/same-stub', 'retryable')).toEqual(broken(true));
      expect(await ask('/same-stub', 'abort')).toEqual(broken(false));
      expect(await ask('/signal')).toBe('DataCloneError');
    }));
});
