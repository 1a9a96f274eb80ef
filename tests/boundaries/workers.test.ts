// A Durable Object, a service binding and a Workflow step, on workerd and with Cloudflare's types.
import { expect, test, vi } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { lint } from '../support/lint.ts';
import { scratch } from '../support/scratch.ts';
import { typeErrors } from '../support/type-check.ts';
import { withWorkerd, worker } from '../support/workerd.ts';
import { SHARED } from './shared.ts';

const folder = scratch();
folder.write('shared.ts', SHARED);
const app = folder.write(
  'app.ts',
  `import { DurableObject, WorkerEntrypoint, WorkflowEntrypoint, type WorkflowStep } from 'cloudflare:workers';
  import { fromPlain, toPlain } from 'failure-compat';
  import { ok, okAsync } from 'failure-core';
  import { find, listed, summary, typed } from './shared.ts';

  export class Users extends DurableObject {
    find(id: number) { return toPlain(find(id), listed); }
    bytes() { return toPlain(ok(Uint8Array.of(7).buffer)); }
  }
  export class Directory extends WorkerEntrypoint {
    find(id: number) { return toPlain(okAsync(id).andThen(find), listed); }
  }
  export class Flow extends WorkflowEntrypoint {
    override async run(_: unknown, step: WorkflowStep) {
      let runs = 0;
      const stored = (id: number) => fromPlain(step.do('find ' + id, async () => (runs++, toPlain(find(id), listed))), listed);
      return [summary(typed(await stored(1))), summary(typed(await stored(2))), runs];
    }
  }
  interface Env { USERS: DurableObjectNamespace<Users>; DIRECTORY: Service<Directory>; FLOW: Workflow }
  export default {
    async fetch({ url }: Request, { USERS, DIRECTORY, FLOW }: Env) {
      if (url.endsWith('/start')) return Response.json((await FLOW.create({ id: 'one' })).id);
      if (url.endsWith('/status')) return Response.json(await (await FLOW.get('one')).status());
      const users = USERS.getByName('all');
      const answers = [1, 2, 3].flatMap((id) => [
        fromPlain(users.find(id), listed).then((result) => summary(typed(result)), String),
        fromPlain(DIRECTORY.find(id), listed).then((result) => summary(typed(result)), String),
      ]);
      const bytes: ArrayBuffer = await fromPlain(users.bytes()).unwrap();
      return Response.json([...(await Promise.all(answers)), new Uint8Array(bytes)[0]]);
    },
  };`,
);
const wrong = folder.write(
  'wrong.ts',
  `import { DurableObject, RpcTarget, WorkerEntrypoint, type WorkflowStep } from 'cloudflare:workers';
  import { find } from './shared.ts';
  export class A extends DurableObject { find() { return find(1); } }
  export class B extends WorkerEntrypoint { find() { return find(1); } }
  export class C extends RpcTarget { find() { return find(1); } }
  export const run = (step: WorkflowStep) => step.do('a', {}, async () => find(1));`,
);

test('the types survive RPC and a step, and the lint finds each result that would not arrive', async () => {
  const options = { lib: ['es2022'], types: ['@cloudflare/workers-types'] };
  expect(await typeErrors(folder, [app], options)).toBe('');
  await typeErrors(folder, [app, wrong], options);
  const messages = await lint(folder.dir, [app, wrong], {
    project: './tsconfig.json',
    tsconfigRootDir: folder.dir,
  });
  expect(messages.map((message) => /(\w+\.ts:\d+):.*toPlain/.exec(message)?.[1])).toEqual(
    [3, 4, 5, 6].map((line) => `wrong.ts:${line}`),
  );
});

test('values and listed failures arrive, any other error is thrown, and a step runs once', async () => {
  const options = {
    name: 'app',
    durableObjects: { USERS: { className: 'Users', useSQLite: true } },
    serviceBindings: { DIRECTORY: { name: 'app', entrypoint: 'Directory' } },
    workflows: { FLOW: { name: 'flow', className: 'Flow' } },
  };
  await withWorkerd(
    [worker(bundle(`export * from '${app}'; export { default } from '${app}';`, { minify: true }), options)],
    async ({ fetch }) => {
      const get = async (path) => (await fetch(path)).json();
      expect(await get('/')).toEqual([
        'root',
        'root',
        'true,2',
        'true,2',
        'Error: private',
        'Error: private',
        7,
      ]);
      await get('/start');
      await vi.waitFor(
        async () =>
          expect(await get('/status')).toMatchObject({ status: 'complete', output: ['root', 'true,2', 2] }),
        60_000,
      );
    },
  );
});

test('a step that raises a NonRetryableError runs once, under any wrapper, where another error runs it again', async () => {
  const script = `import { WorkflowEntrypoint } from 'cloudflare:workers'; import { NonRetryableError } from 'cloudflare:workflows';
    import { toPlain } from 'failure-compat'; import { defineFail, err } from 'failure-core';
    class Unpaid extends defineFail('Unpaid', 'unpaid') {}
    const runs = {};
    export class Flow extends WorkflowEntrypoint {
      run({ instanceId: id }, step) {
        return step.do('pay', { retries: { limit: 2, delay: 1, backoff: 'constant' } }, async () => {
          runs[id] = (runs[id] ?? 0) + 1;
          return toPlain(err(new (id === 'fatal' ? NonRetryableError : Error)('no card')).wrapErr(Unpaid).context('outer'));
        });
      }
    }
    export default { async fetch({ url }, { FLOW }) {
      const [, verb, id] = new URL(url).pathname.split('/');
      const instance = await (verb === 'start' ? FLOW.create({ id }) : FLOW.get(id));
      return Response.json([(await instance.status()).status, runs[id]]);
    } };`;
  await withWorkerd(
    [worker(script, { name: 'app', workflows: { FLOW: { name: 'flow', className: 'Flow' } } })],
    async ({ fetch }) => {
      for (const [id, runs] of [
        ['fatal', 1],
        ['passing', 3],
      ]) {
        await fetch(`/start/${id}`);
        await vi.waitFor(
          async () => expect(await (await fetch(`/status/${id}`)).json()).toEqual(['errored', runs]),
          60_000,
        );
      }
    },
  );
});
