// Released programs that need more than our packages: a Hono client, and a Deno project with an import map.
import { cpSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { expect, test } from 'vitest';
import { compilers, PACKAGES } from '../packaging/consumer.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const released = (path) => readFileSync(join(import.meta.dirname, path), 'utf8');
const inWorkspace = scratch();
const outside = scratch(tmpdir());

test.each(compilers)(
  'the Hono client of 711dd8e compiles and runs with TypeScript %s',
  async (version, tsc) => {
    const { dir, write } = inWorkspace;
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      module: 'nodenext',
      types: [],
      skipLibCheck: true,
    };
    const files = [write(`${version}/client.mts`, released('711dd8e/hono/client.ts'))];
    const project = write(`${version}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
    await output([executables.node, tsc, '-p', project]);
    expect(await output([executables.node, join(dir, version, 'client.mjs')])).toBe(
      released('711dd8e/hono/client.txt'),
    );
  },
);

test('every entry loads on Deno through the import map of 711dd8e', async () => {
  const { dir, write } = outside;
  for (const name of PACKAGES) {
    cpSync(join(root, 'packages', name, 'dist'), join(dir, 'vendor', name, 'dist'), { recursive: true });
  }
  const map = released('711dd8e/deno.json');
  write('deno.json', map);
  const imports = Object.keys(JSON.parse(map).imports).map((entry) => `import '${entry}';`);
  const main = write('main.mjs', `${imports.join('')} console.log('loaded');`);
  expect(await output([executables.deno, 'run', '--allow-env', main], { cwd: dir })).toBe('loaded\n');
});
