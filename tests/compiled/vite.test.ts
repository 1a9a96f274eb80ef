import { cpSync } from 'node:fs';
import { join } from 'node:path';
import failure from 'unplugin-failure/vite';
import { build, resolveConfig } from 'vite';
import { expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();

test('a web worker is compiled in a build', async () => {
  write('index.html', '<script type="module" src="/main.ts"></script>');
  write('main.ts', `new Worker(new URL('./job.ts', import.meta.url), { type: 'module' });`);
  write(
    'job.ts',
    `import { bail } from 'failure-core'; function inWorker() { return bail('no'); } console.log(inWorker());`,
  );
  const { output } = await build({
    root: dir,
    configFile: false,
    logLevel: 'silent',
    plugins: [failure()],
    build: { write: false },
  });
  expect(output.map((file) => file.code ?? String(file.source)).join()).toContain('|inWorker|job.ts');
});

const installed = scratch();
const linked = scratch();

test('in dev the helpers are pre-bundled from the start, but only where the package itself is', async () => {
  cpSync(
    join(root, 'packages/failure-core/package.json'),
    join(installed.dir, 'node_modules/failure-core/package.json'),
  );
  async function includedBy(config) {
    const { environments } = await resolveConfig(
      { configFile: false, plugins: [failure()], ...config },
      'serve',
    );
    return [environments.client, environments.ssr].map(({ optimizeDeps }) => optimizeDeps.include);
  }
  expect(await includedBy({ root: installed.dir })).toEqual([['failure-core/compiled'], []]);
  expect(await includedBy({ root: installed.dir, optimizeDeps: { exclude: ['failure-core'] } })).toEqual([
    [],
    [],
  ]);
  expect(await includedBy({ root: linked.dir })).toEqual([[], []]);
});
