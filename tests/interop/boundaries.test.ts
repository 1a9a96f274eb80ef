import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { withWorkerd, worker } from '../support/workerd.ts';

const { write } = scratch();

const SHARED = `
  import * as f from 'failure-core';
  import * as c from 'failure-compat';
  class NotFound extends f.defineFail('NotFound', (data) => 'no user ' + data.id) {}
  const failWith = (run) => f.attempt(run).wrapErr(NotFound, { id: 7n, at: new Date(5) }).context('could not load');
  const messages = (failed) => [c.serialize(failed.error), c.serializeResult(failed), c.serializeResult(f.ok(new Set([1])))];
  function summarise([first, second, third]) {
    const facts = (error) => {
      const { data } = f.downcastRef(error, NotFound);
      return [error.message, typeof data.id, data.at.getTime(), f.rootCause(error).code];
    };
    const error = c.deserialize(first, [NotFound]).unwrap();
    return [facts(error), facts(c.deserializeResult(second, [NotFound]).unwrapErr()), [...c.deserializeResult(third).unwrap()]];
  }
`;
const READ = `import { readFileSync } from 'node:fs'; const failed = failWith(() => readFileSync('no-such-file'));`;
const FACTS = ['could not load', 'bigint', 5, 'ENOENT'];

describe.each([
  ['as built', { packages: 'external' }],
  ['with each side minified separately', { minify: true }],
])('a failure and a Result are downcast on the other side, %s', (_, build) => {
  const compile = (source) => bundle(SHARED + source, build);
  const receive = async (source) =>
    JSON.parse(await output([executables.node, write('main.mjs', compile(source))]));

  test('through worker_threads', async () => {
    write(
      'thread.mjs',
      compile(
        `${READ} import { parentPort } from 'node:worker_threads'; parentPort.postMessage(messages(failed));`,
      ),
    );
    const summary = await receive(`import { Worker } from 'node:worker_threads';
      new Worker(new URL('thread.mjs', import.meta.url)).on('message', (all) => console.log(JSON.stringify(summarise(all))));`);
    expect(summary).toEqual([FACTS, FACTS, [1]]);
  });

  test('through JSON over a child process', async () => {
    const child = write('child.mjs', compile(`${READ} console.log(JSON.stringify(messages(failed)));`));
    const summary = await receive(`import { execFileSync } from 'node:child_process';
      console.log(JSON.stringify(summarise(JSON.parse(execFileSync(process.execPath, [${JSON.stringify(child)}])))));`);
    expect(summary).toEqual([FACTS, FACTS, [1]]);
  });

  test('through Workers RPC', async () => {
    // The service alone has nodejs_compat, for the sake of a real system error.
    const service =
      compile(`import { readFileSync } from 'node:fs'; import { WorkerEntrypoint } from 'cloudflare:workers';
      const failed = () => failWith(() => readFileSync('/tmp/no-such-file'));
      export default class extends WorkerEntrypoint {
        serialized() { return messages(failed()); }
        raw() { return failed().error; }
        native() { throw c.toError(failed().error); }
      }`);
    const client = compile(`export default { async fetch(request, { SERVICE }) {
        const raw = await f.attemptAsync(() => SERVICE.raw()).unwrapErr();
        const native = await f.attemptAsync(() => SERVICE.native()).unwrapErr();
        return Response.json({ summary: summarise(await SERVICE.serialized()), raw: raw.name, native: native.message });
      } };`);
    const workers = [
      worker(client, { name: 'client', serviceBindings: { SERVICE: 'service' } }),
      worker(service, { name: 'service', compatibilityFlags: ['nodejs_compat'] }),
    ];
    expect(await withWorkerd(workers, async ({ fetch }) => (await fetch('/')).json())).toEqual({
      summary: [FACTS, FACTS, [1]],
      raw: 'DataCloneError',
      native: expect.stringContaining('could not load'),
    });
  });

  test.each([
    ['2026-04-20', [], false],
    ['2026-04-20', ['enhanced_error_serialization'], true],
    ['2026-04-21', [], true],
  ])(
    'thrown over Workers RPC on %s with %j, kind, data and cause arrive: %s',
    async (date, flags, arrive) => {
      const service = compile(`import { WorkerEntrypoint } from 'cloudflare:workers';
      export default class extends WorkerEntrypoint {
        fail() { throw c.toError(new f.Fail('NoUser', 'no user', { id: 7 }, { cause: new Error('no row') })); }
      }`);
      const client = compile(`export default { async fetch(request, { SERVICE }) {
        const { message, kind, data, cause } = await f.attemptAsync(() => SERVICE.fail()).unwrapErr();
        return Response.json({ message, kind, data, cause: cause?.message });
      } };`);
      const settings = { compatibilityDate: date, compatibilityFlags: flags };
      const workers = [
        worker(client, { ...settings, name: 'client', serviceBindings: { SERVICE: 'service' } }),
        worker(service, { ...settings, name: 'service' }),
      ];
      expect(await withWorkerd(workers, async ({ fetch }) => (await fetch('/')).json())).toEqual(
        arrive
          ? { message: 'no user', kind: 'NoUser', data: { id: 7 }, cause: 'no row' }
          : { message: 'NoUser: no user' },
      );
    },
  );
});
