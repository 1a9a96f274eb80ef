// examples/wrangler, under Cloudflare's vitest plugin and its Vite plugin.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { withWorkerd } from '../support/workerd.ts';

const { dir } = scratch();
const cwd = join(root, 'examples/wrangler');
const env = { WRANGLER_SEND_METRICS: 'false', XDG_CONFIG_HOME: dir, NO_COLOR: '1' };
const runTool = (path, ...args) =>
  output([executables.node, join(cwd, 'node_modules', path), ...args], { cwd, env });

test('its own tests pass inside workerd', async () => {
  expect(await runTool('vitest/vitest.mjs', 'run')).toMatch(/Tests +5 passed/);
});

test('its Vite build has return traces, and answers on workerd', async () => {
  await runTool('vite/bin/vite.js', 'build', '--outDir', dir, '--minify');
  const path = join(dir, 'shop/index.js');
  expect(readFileSync(path, 'utf8')).toMatch(/\|take\|src\/stock\.ts/);
  const worker = {
    compatibilityDate: '2026-04-01',
    modulesRoot: dir,
    modules: [{ type: 'ESModule', path }],
    durableObjects: { STOCK: { className: 'Stock', useSQLite: true } },
  };
  const answer = await withWorkerd([worker], async ({ fetch }) =>
    (await fetch('/orders/tea/1', { method: 'POST' })).json(),
  );
  expect(answer).toEqual({
    ok: false,
    error: { name: 'NoItem', kind: 'NoItem', message: 'there is no such item' },
  });
});
