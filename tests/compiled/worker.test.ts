import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
    `import { defineFail, genFn, okOr, report } from 'failure-core';
    class NoName extends defineFail('NoName', 'no name') {}
    const nameOf = (url: URL) => okOr(url.searchParams.get('name'), () => new NoName());
    const greet = genFn(function* (url: URL) {
      return 'hello ' + (yield* nameOf(url));
    });
    export const handle = genFn(async function* (request: Request) {
      return yield* greet(new URL(request.url)).context('cannot greet');
    });
    export default { fetch: async (request: Request) => new Response(await handle(request).unwrapOrElse(report)) };`,
  );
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

test('a minified Worker with no source map reports the origin and each yield*, in workerd', async () => {
  const contents = readFileSync(bundle, 'utf8').replace(/\/\/# sourceMappingURL.*/, '');
  expect(contents).not.toMatch(/captureStackTrace|const greet/);
  const modules = [{ type: 'ESModule', path: bundle, contents }];
  const answers = await withWorkerd(
    [{ compatibilityDate: '2026-04-01', modulesRoot: dir, modules }],
    async ({ fetch }) => [await (await fetch('/?name=you')).text(), await (await fetch('/')).text()],
  );
  expect(answers).toEqual([
    'hello you',
    `cannot greet

Caused by:
    0: no name

Backtrace:
    at nameOf (src/worker.ts:3:34)
    at greet (src/worker.ts:5:26)
    at handle (src/worker.ts:8:14)`,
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
  client.captureException(await (await import(bundle)).handle(new Request('http://localhost/')).unwrapErr());
  await client.close();
  const { frames } = envelopes[0][1][0][1].exception.values[0].stacktrace;
  expect(frames.map((frame) => `${frame.function} ${frame.filename}:${frame.lineno}`)).toEqual([
    'handle src/worker.ts:8',
    'greet src/worker.ts:5',
    'nameOf src/worker.ts:3',
  ]);
});
