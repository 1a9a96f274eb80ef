// examples/wrangler, built by wrangler itself and run on workerd. A dry run uploads nothing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { expect, test, vi } from 'vitest';
import { namedBlocks } from '../docs/pages.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { withWorkerd } from '../support/workerd.ts';

const { dir } = scratch();
const example = join(root, 'examples/wrangler');

test('its build is that of the manual', () => {
  expect(`// build.mjs\n${readFileSync(join(example, 'build.mjs'), 'utf8')}`).toBe(
    namedBlocks('docs/compile.md')['build.mjs'],
  );
});

test('it answers with problem details, and logs a return trace from its minified bundle', async () => {
  const env = { WRANGLER_SEND_METRICS: 'false', WRANGLER_HIDE_BANNER: 'true', XDG_CONFIG_HOME: dir };
  const wrangler = [executables.node, join(example, 'node_modules/wrangler/wrangler-dist/cli.js')];
  await output([...wrangler, 'deploy', '--dry-run', '--outdir', dir], { cwd: example, env });
  const path = join(dir, 'worker.js');
  const contents = readFileSync(path, 'utf8').replace(/\/\/# sourceMappingURL.*/, '');
  expect(contents).not.toMatch(/captureStackTrace|parseId =/);

  const worker = {
    compatibilityDate: '2026-04-01',
    modulesRoot: dir,
    kvNamespaces: ['USERS'],
    modules: [{ type: 'ESModule', path, contents }],
  };
  await withWorkerd([worker], async ({ fetch, log, miniflare }) => {
    await (await miniflare.getKVNamespace('USERS')).put('user:1', '{"name":"root"}');
    expect(await (await fetch('/1')).json()).toEqual({ name: 'root' });
    const refused = await fetch('/x');
    expect([refused.headers.get('content-type'), await refused.json()]).toEqual([
      'application/problem+json',
      { type: 'about:blank', title: 'Bad Request', status: 400, detail: 'x is not an id', kind: 'BadId' },
    ]);
    const trace = /at parseId \(src\/users\.ts:11:\d+\)\n +at loadUser \(src\/users\.ts:17:14\)/;
    await vi.waitFor(() => expect(log()).toMatch(trace), 60_000);
  });
});
