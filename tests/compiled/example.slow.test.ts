// examples/wrangler, under Cloudflare's vitest plugin and its Vite plugin: as it is, and as its README says to get traces.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { withWorkerd } from '../support/workerd.ts';

const example = join(root, 'examples/wrangler');
const { dir } = scratch();
const traced = scratch(join(example, '.scratch'));
const inFolder = (folder) => readdirSync(join(example, folder)).map((file) => `${folder}/${file}`);
for (const file of [
  'vite.config.js',
  'vitest.config.js',
  'wrangler.jsonc',
  ...inFolder('src'),
  ...inFolder('tests'),
]) {
  const text = readFileSync(join(example, file), 'utf8');
  traced.write(
    file,
    text.replace(
      'export default { plugins: [',
      `import failure from 'unplugin-failure/vite';\n$&failure(), `,
    ),
  );
}
traced.write(
  'tests/trace.test.ts',
  `import { backtraceOf } from 'failure-core'; import { expect, test } from 'vitest'; import { createClient } from '../src/client.ts';
  test('the compile step gives an error its return trace', async () => {
    const offline = createClient('http://shop.test', () => Promise.reject(new Error('offline')));
    expect(backtraceOf(await offline.order('tea', 1).unwrapErr()).frames).toMatchObject([{ function: 'order', file: 'src/client.ts' }]);
  });`,
);

describe.each([
  ['as it is', example, 6, false],
  ['compiled', traced.dir, 7, true],
])('%s', (_, cwd, testCount, hasTraces) => {
  const env = { WRANGLER_SEND_METRICS: 'false', XDG_CONFIG_HOME: dir, NO_COLOR: '1' };
  const runTool = (path, ...args) =>
    output([executables.node, join(example, 'node_modules', path), ...args], { cwd, env });

  test('its own tests pass inside workerd', async () => {
    expect(await runTool('vitest/vitest.mjs', 'run', '--dir', 'tests')).toMatch(
      new RegExp(`Tests +${testCount} passed`),
    );
  });

  test('its Vite build answers on workerd', async () => {
    await runTool('vite/bin/vite.js', 'build', '--outDir', dir, '--minify');
    const path = join(dir, 'shop/index.js');
    expect(/\|take\|src\/stock\.ts/.test(readFileSync(path, 'utf8'))).toBe(hasTraces);
    const worker = {
      compatibilityDate: '2026-04-01',
      modulesRoot: dir,
      modules: [{ type: 'ESModule', path }],
      durableObjects: { STOCK: { className: 'Stock', useSQLite: true } },
    };
    const answer = await withWorkerd([worker], async ({ fetch }) =>
      (await fetch('/orders/tea/1', { method: 'POST' })).json(),
    );
    expect(answer).toMatchObject({
      status: 404,
      name: 'NoItem',
      kind: 'NoItem',
      detail: 'there is no such item',
    });
  });
});
