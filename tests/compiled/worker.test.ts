import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as Sentry from '@sentry/node';
import { executables } from 'failure-runtimes';
import { beforeAll, expect, test } from 'vitest';
import { namedBlocks } from '../docs/pages.ts';
import { tool } from '../packaging/consumer.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { withWorkerd } from '../support/workerd.ts';

const { dir, write } = scratch();
const bundle = join(dir, 'upload/worker.js');

// The custom build of the manual, run by wrangler itself. A dry run uploads nothing.
beforeAll(async () => {
  write(
    'src/worker.ts',
    `import { defineFail, genFn, ok, okOr, report } from 'failure-core';
    import greeting from './parts/greeting.txt'; import bytes from './parts/data.bin'; import wasm from './parts/empty.wasm';
    class NoName extends defineFail('NoName', 'no name') {}
    const nameOf = (url: URL) => okOr(url.searchParams.get('name'), () => new NoName());
    function shout(url: URL) {
      const name = nameOf(url);
      if (!name.ok) return name;
      return ok(name.value.toUpperCase());
    }
    const greet = (url: URL) => shout(url).map((name) => [greeting, name, bytes.byteLength, wasm instanceof WebAssembly.Module].join());
    export const handle = genFn(async function* (request: Request) {
      return yield* greet(new URL(request.url)).context('cannot greet');
    });
    export default { fetch: async (request: Request) => new Response(await handle(request).unwrapOrElse(report)) };`,
  );
  write('src/parts/greeting.txt', 'hello');
  write('src/parts/data.bin', 'abc');
  write('src/parts/empty.wasm', Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  const page = readFileSync(join(root, 'docs/compile.md'), 'utf8');
  write('build.mjs', namedBlocks('docs/compile.md')['build.mjs']);
  const settings = /`("main": .*?)`\s+and\s+`("build": .*?)`/s.exec(page).slice(1).join(', ');
  write(
    'wrangler.jsonc',
    `{ "name": "test", "compatibility_date": "2026-04-01", "minify": true, ${settings} }`,
  );
  const env = { WRANGLER_SEND_METRICS: 'false', WRANGLER_HIDE_BANNER: 'true', XDG_CONFIG_HOME: dir };
  const wrangler = [executables.node, tool('wrangler/wrangler-dist/cli.js')];
  await output([...wrangler, 'deploy', '--dry-run', '--outdir', 'upload'], { cwd: dir, env });
});

test('a minified Worker with no source map reports an early return, a chain and a yield*, in workerd', async () => {
  const contents = readFileSync(bundle, 'utf8').replace(/\/\/# sourceMappingURL.*/, '');
  // Only the code that captures backtraces knows of this hook.
  expect(contents).not.toMatch(/prepareStackTrace|const greet/);
  const TYPES = { txt: 'Text', bin: 'Data', wasm: 'CompiledWasm' };
  const parts = readdirSync(dirname(bundle)).flatMap((name) => {
    const type = TYPES[name.split('.').pop()];
    return type ? [{ type, path: join(dirname(bundle), name) }] : [];
  });
  const modules = [{ type: 'ESModule', path: bundle, contents }, ...parts];
  const answers = await withWorkerd(
    [{ compatibilityDate: '2026-04-01', modulesRoot: dir, modules }],
    async ({ fetch }) => [await (await fetch('/?name=you')).text(), await (await fetch('/')).text()],
  );
  expect(answers).toEqual([
    'hello,YOU,3,true',
    `cannot greet

Caused by:
    0: no name

Backtrace:
    at nameOf (src/worker.ts:4:34)
    at shout (src/worker.ts:7:28)
    at greet (src/worker.ts:10:33)
    at handle (src/worker.ts:12:14)
    at fetch (src/worker.ts:14:76)`,
  ]);
});

test('Sentry receives those frames', async () => {
  const envelopes = [];
  // Nothing leaves: this transport has no network.
  const client = new Sentry.NodeClient({
    dsn: 'http://key@127.0.0.1/1',
    transport: () => ({ send: async (envelope) => (envelopes.push(envelope), {}), flush: async () => true }),
    stackParser: Sentry.defaultStackParser,
    integrations: [],
    sendClientReports: false,
  });
  // Node cannot load the other modules, which this path does not use.
  const code = readFileSync(bundle, 'utf8').replace(/import ([\w$]+) from\s*"\.\/[^"]+";/g, 'var $1;');
  client.captureException(
    await (await import(write('alone.mjs', code))).handle(new Request('http://localhost/')).unwrapErr(),
  );
  await client.close();
  const { frames } = envelopes[0][1][0][1].exception.values[0].stacktrace;
  expect(frames.map((frame) => `${frame.function} ${frame.filename}:${frame.lineno}`)).toEqual([
    'handle src/worker.ts:12',
    'greet src/worker.ts:10',
    'shout src/worker.ts:7',
    'nameOf src/worker.ts:4',
  ]);
});
