// Generated bodies in modules that import each other, and others for their effects, through real tools.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { executables } from 'failure-runtimes';
import failure from 'unplugin-failure/esbuild';
import { expect, test } from 'vitest';
import { generate, picker, WORLD } from '../../packages/unplugin-failure/tests/generate.ts';
import { output, REGISTER, run, tsx, workspaceTsc } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const SEEDS = Number(process.env.SEEDS ?? 25);
const { dir, write } = scratch();
const here = { cwd: dir, timeout: 3_600_000 };

const loaded = (name) => `(globalThis as any).order.push('${name}');`;
for (let seed = 0; seed < SEEDS; seed++) {
  const pick = picker(seed);
  const heads = [
    pick([`export { early } from './user.js';`, `export * from './user.js';`, `import './user.js';`]),
    `import './effect.js';`,
    // Nothing of this import is left once the body is compiled.
    `import { fallible, genFn } from 'failure-node';`,
    `import { err, gen, ok, okAsync } from 'failure-core';`,
  ];
  const shuffled = heads
    .map((head) => [pick([1, 2, 3, 4]), head])
    .sort()
    .map(([, head]) => head);
  const hoisted = `export function refuse() { return err('early'); } export function passOn() { return refuse(); }`;
  write(
    `src/${seed}/body.tsx`,
    [...shuffled, loaded('body'), hoisted, WORLD, generate(seed, seed % 2 > 0)].join('\n'),
  );
  write(`src/${seed}/effect.ts`, `${loaded('effect')} export {};`);
  write(
    `src/${seed}/user.ts`,
    `import 'failure-core'; import { passOn } from './body.js'; export let early;
    try { early = passOn().ok; } catch { early = 'not yet'; } ${loaded('user')} (globalThis as any).order.push(early);`,
  );
}
const seeds = Array.from({ length: SEEDS }, (_, seed) => seed);
write(
  'src/main.ts',
  `import { Backtrace, formatChain } from 'failure-core';
  async function main() {
    for (const load of [${seeds.map((seed) => `() => import('./${seed}/body.js')`).join()}]) {
      const order = ((globalThis as any).order = []);
      const module: any = await load();
      for (const failing of [-1, 0, 1, 3]) {
        module.reset(failing);
        const outcome = await (async () => module.body.call({ id: 7 }, 1, []))().then((result) => result.ok || formatChain(result.error), formatChain);
        console.log(JSON.stringify([order, outcome, module.log]));
      }
    }
    console.log('backtraces:', !Backtrace.capture().isEmpty);
  }
  main();`,
);
const compilerOptions = {
  target: 'es2022',
  jsx: 'react',
  jsxFactory: 'h',
  jsxFragmentFactory: 'Thing',
  noCheck: true,
  sourceMap: true,
  types: [],
};
write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
write('package.json', '{ "type": "module" }');
write('commonjs/package.json', '{ "type": "commonjs" }');

async function expectSame(plain, compiled) {
  const options = { ...here, env: { FAILURE_BACKTRACE: '1' } };
  const expected = await output(plain, options);
  expect(expected.split('\n').slice(SEEDS * 4)).toEqual(['backtraces: true', '']);
  expect(await run(compiled, options)).toEqual({ code: 0, stdout: expected, stderr: '' });
}

const slow = { timeout: 3_600_000 };

test('they do the same through tsx', slow, () =>
  expectSame([...tsx, 'src/main.ts'], [...tsx, ...REGISTER, 'src/main.ts']),
);

test.each(['esnext', 'commonjs'])('and after tsc, as %s', slow, async (module) => {
  await output([executables.node, workspaceTsc, '--module', module, '--outDir', module], here);
  expect(readdirSync(join(dir, module))).toContain('main.js');
  await expectSame(
    [executables.node, `${module}/main.js`],
    [executables.node, ...REGISTER, `${module}/main.js`],
  );
});

test('and bundled, with spaces and syntax minified', slow, async () => {
  for (const plugins of [[], [failure()]]) {
    const outfile = `bundle-${plugins.length}.js`;
    // The generated `h` logs its calls, which a minifier would otherwise take for pure and drop.
    const minified = {
      jsxSideEffects: true,
      minifyWhitespace: true,
      minifySyntax: true,
      target: 'es2022',
      format: 'esm',
    };
    await build({
      absWorkingDir: dir,
      entryPoints: ['src/main.ts'],
      outfile,
      bundle: true,
      packages: 'external',
      logLevel: 'error',
      plugins,
      ...minified,
    });
  }
  await expectSame([executables.node, 'bundle-0.js'], [executables.node, 'bundle-1.js']);
});
