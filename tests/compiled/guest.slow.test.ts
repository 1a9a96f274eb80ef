// The step in builds that have other loaders, plugins and checks.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { executables } from 'failure-runtimes';
import failure from 'unplugin-failure/esbuild';
import { describe, expect, test } from 'vitest';
import { tool } from '../packaging/consumer.ts';
import { root } from '../support/root.ts';
import { output, run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const outside = scratch(tmpdir());
const { node, bun } = executables;
const here = { cwd: dir, env: { NO_COLOR: '1' } };
write('package.json', '{ "type": "module" }');

const SHOW = `(result) => backtraceOf(result.error)?.frames.map((at) => [at.file, at.line, at.column].join(':')).join()`;
/** A script whose error starts on its sixth line, under lines that hold only types. */
const TYPED = `import { backtraceOf, bail, genFn } from 'failure-core';
interface Unused {
  a: 1;
}
const show: (result: { error: unknown }) => unknown = ${SHOW};
const start = (text: string) => bail(text);
const passOn = genFn(function* (text: string) { return yield* start(text); });
const failed = passOn('no');
const places = failed.ok ? '' : show(failed);
`;
const placesIn = (file, above = 0) => `${file}:${6 + above}:33,${file}:${7 + above}:56`;
write('typed.ts', `${TYPED}console.log(places);`);

describe('esbuild', () => {
  const bundle = (entry, options) =>
    build({
      absWorkingDir: dir,
      entryPoints: [entry],
      bundle: true,
      format: 'esm',
      packages: 'external',
      write: false,
      logLevel: 'silent',
      plugins: [failure()],
      ...options,
    });
  const SOURCE = `import { err } from 'failure-core'; export default err(new Error('VERSION'));`;
  write('version.ts', SOURCE);
  const version = () => ({
    name: 'version',
    setup: ({ onLoad }) =>
      onLoad({ filter: /version\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace('VERSION', '1.2'),
        loader: 'ts',
      })),
  });

  test("keeps the build's loaders", async () => {
    write('view.js', `import { err } from 'failure-core'; export default () => err(new Error(<p />));`);
    expect((await bundle('view.js', { loader: { '.js': 'jsx' } })).outputFiles[0].text).toMatch(
      /origin.*createElement/,
    );
  });

  test('compiles what a later plugin has loaded', async () => {
    const { outputFiles, warnings } = await bundle('version.ts', { plugins: [failure(), version()] });
    expect([outputFiles[0].text, warnings]).toEqual([expect.stringMatching(/origin.*"1\.2"/), []]);
  });

  test.each([
    ['an earlier plugin loaded it', (ours) => [version(), ours]],
    ['cannot be chained', (ours) => [ours, Object.freeze(version())]],
  ])('warns where %s, and fails under strict', async (reason, around) => {
    const { outputFiles, warnings } = await bundle('version.ts', { plugins: around(failure()) });
    expect([outputFiles[0].text.includes('1.2'), warnings.map(({ text }) => text)]).toEqual([
      true,
      [expect.stringMatching(`^version.ts: .*${reason}`)],
    ]);
    await expect(bundle('version.ts', { plugins: around(failure({ strict: true })) })).rejects.toThrow(
      reason,
    );
  });

  test("leaves a file alone that is imported as text, or in another plugin's namespace", async () => {
    write(
      'texts.ts',
      `export { default as a } from './version.ts' with { type: 'text' }; export { default as b } from 'raw:version.ts';`,
    );
    const raw = {
      name: 'raw',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^raw:/ }, ({ path }) => ({ path: join(dir, path.slice(4)), namespace: 'raw' }));
        onLoad({ filter: /./, namespace: 'raw' }, ({ path }) => ({
          contents: readFileSync(path),
          loader: 'text',
        }));
      },
    };
    expect(
      (await bundle('texts.ts', { plugins: [failure(), raw] })).outputFiles[0].text.split(SOURCE),
    ).toHaveLength(3);
  });
});

test('Bun leaves a file alone that is imported as text', async () => {
  write('text.ts', `import text from './typed.ts' with { type: 'text' }; console.log(text);`);
  write(
    'bun.js',
    `import failure from 'unplugin-failure/bun'; await Bun.build({ entrypoints: ['text.ts'], outdir: 'bun', plugins: [failure()] });`,
  );
  await output([bun, 'bun.js'], here);
  expect(await output([node, 'bun/text.js'], here)).toContain(TYPED);
});

describe.each([true, false])('with sourceMap %s in tsconfig, places name the source', (sourceMap) => {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
    sourceMap,
  };
  const tsconfig = JSON.stringify(
    write(`tsconfig.${sourceMap}.json`, JSON.stringify({ compilerOptions, files: ['typed.ts'] })),
  );
  const BUILDS = {
    "under ts-loader's type check": `import webpack from 'webpack'; import failure from 'unplugin-failure/webpack';
      const rules = [{ test: /\\.ts$/, loader: 'ts-loader', options: { configFile: ${tsconfig}, compiler: ${JSON.stringify(join(root, 'node_modules/typescript'))} } }];
      webpack({ mode: 'none', entry: './typed.ts', output: { path: process.cwd(), filename: 'out.js' }, module: { rules }, plugins: [failure({ strict: true })] },
        (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`,
    "after Rollup's TypeScript plugin": `import { rollup } from 'rollup'; import typescript from '@rollup/plugin-typescript'; import failure from 'unplugin-failure/rollup';
      const bundle = await rollup({ input: 'typed.ts', external: /^failure/, plugins: [failure({ strict: true }), typescript({ tsconfig: ${tsconfig} })] });
      await bundle.write({ file: 'out.js', sourcemap: true }); await bundle.close();`,
  };

  test.each(Object.keys(BUILDS))('%s', async (name) => {
    await output([node, write('build.js', BUILDS[name])], here);
    expect(await output([node, 'out.js'], here)).toBe(`${placesIn('typed.ts')}\n`);
  });
});

test.each([
  [
    'App.vue',
    `<template>\n  <p>{{ places }}</p>\n</template>\n<script setup lang="ts">\n${TYPED}</script>`,
    `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; console.log(await renderToString(createSSRApp(App)));`,
    `import other from '@vitejs/plugin-vue';`,
    4,
  ],
  [
    'App.svelte',
    `<!-- <script> -->\n<script lang="ts">\n${TYPED}let count = $state(0);\n</script>\n<p>{places}</p>{count}`,
    `import { render } from 'svelte/server'; console.log(render(App).body);`,
    `import { svelte as other } from '@sveltejs/vite-plugin-svelte';`,
    2,
  ],
  [
    'App.svelte.ts',
    `${TYPED}const state = $state({ places });\nexport default state;`,
    'console.log(`<p>${App.places}</p>`);',
    `import { svelte as other } from '@sveltejs/vite-plugin-svelte';`,
    0,
  ],
])('the script of %s is compiled, with its own lines', async (file, text, render, plugin, above) => {
  write(file, text);
  write('page.js', `import App from './${file}'; ${render}`);
  const script = `import { build } from 'vite'; import failure from 'unplugin-failure/vite'; ${plugin}
    await build({ configFile: false, logLevel: 'error', plugins: [failure({ strict: true }), other()], build: { ssr: 'page.js', outDir: 'pages' } });`;
  await output([node, write('build.js', script)], here);
  expect(await output([node, 'pages/page.js'], here)).toContain(`<p>${placesIn(file, above)}</p>`);
});

const SUM = `import { err, genFn, ok } from 'failure-core';
export const sum = genFn(function* (n) { if (n < 0) yield* err(new Error()); return (yield* ok(1)) + (yield* ok(n)); });
export const twice = (n) => sum(n * 2);`;
const SUM_TEST = `import { backtraceOf } from 'failure-core'; import { twice } from './sum.js';
test('sum', () => { expect([twice(1).value, backtraceOf(twice(-1).error).frames.map((at) => at.file + ':' + at.line)]).toEqual([3, ['sum.js:2', 'sum.js:3']]); });`;

test('a file at 100% coverage in vitest stays there', async () => {
  write('covered/sum.js', SUM);
  write('covered/sum.test.js', SUM_TEST);
  write(
    'covered/vitest.config.js',
    `import failure from 'unplugin-failure/vite';
    export default { plugins: [failure()], test: { globals: true, coverage: { include: ['sum.js'], reporter: ['text'], thresholds: { 100: true } } } };`,
  );
  expect(
    await output([node, tool('vitest/vitest.mjs'), 'run', '--coverage'], {
      ...here,
      cwd: join(dir, 'covered'),
    }),
  ).toMatch(/Branches +: 100%|All files +\| +100 \| +100/);
});

describe('Jest', () => {
  const jest = (folder, ...flags) =>
    run([node, tool('jest/bin/jest.js'), '--no-cache', ...flags], { ...here, cwd: join(dir, folder) });
  const toCommonJs = (text) =>
    text
      .replace(/import (\{.*?\}) from (.*?);/g, 'const $1 = require($2);')
      .replace(/export const (\w+)/g, 'const $1 = exports.$1');
  const configure = (folder, pattern, options) =>
    write(
      `${folder}/package.json`,
      JSON.stringify({
        jest: {
          transform: { [pattern]: ['unplugin-failure/jest', options] },
          transformIgnorePatterns: ['/node_modules/', '/dist/'],
          coverageThreshold: { global: { branches: 100, statements: 100 } },
          collectCoverageFrom: ['sum.js'],
        },
      }),
    );

  test.each([[[]], [['--coverage']], [['--coverage', '--coverageProvider=v8']]])(
    'compiles before babel-jest, given %j',
    async (flags) => {
      write('babel/sum.js', toCommonJs(SUM));
      write('babel/sum.test.js', toCommonJs(SUM_TEST));
      configure('babel', '\\.js$', { strict: true });
      expect(await jest('babel', ...flags)).toMatchObject({
        code: 0,
        stderr: expect.stringContaining('1 passed'),
      });
    },
  );

  test.each([
    ['<rootDir>/own.cjs', 'own.cjs'],
    ['local', 'node_modules/local/index.js'],
  ])("finds the transformer %s from the project's rootDir", async (transformer, file) => {
    write(`projects/a/${file}`, 'module.exports = { process: (code) => ({ code }) };');
    write('projects/a/sum.js', toCommonJs(SUM));
    write('projects/a/sum.test.js', toCommonJs(SUM_TEST));
    configure('projects/a', '\\.js$', { transformer });
    write('projects/package.json', '{ "jest": { "projects": ["a"] } }');
    expect(await jest('projects')).toMatchObject({ code: 0, stderr: expect.stringContaining('1 passed') });
  });

  test.each(['ts-jest', './subclass.cjs'])('leaves %s its type check', async (name) => {
    write(
      'typed/subclass.cjs',
      `class Own extends require('ts-jest').TsJestTransformer {} exports.createTransformer = (options) => new Own(options);`,
    );
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      module: 'commonjs',
      types: ['jest'],
      skipLibCheck: true,
    };
    configure('typed', '\\.ts$', {
      strict: true,
      transformer: [name, { tsconfig: write('typed/tsconfig.json', JSON.stringify({ compilerOptions })) }],
    });
    write(
      'typed/a.test.ts',
      `${TYPED}test('places', () => expect(places).toBe('${placesIn('a.test.ts')}'));`,
    );
    write('typed/b.test.ts', `${TYPED}test('types', () => passOn(1));`);
    const { stderr } = await jest('typed');
    expect([/PASS.*a\.test/.test(stderr), /TS2345/.test(stderr)], stderr).toEqual([true, true]);
  });
});

test('the loader works in Turbopack', async () => {
  write('next/package.json', '{}');
  write('next/lib/typed.ts', `${TYPED}export default places;`);
  write(
    'next/app/places/route.js',
    `import places from '../../lib/typed'; export const dynamic = 'force-static'; export const GET = () => new Response(places);`,
  );
  write(
    'next/next.config.mjs',
    `export default { typescript: { ignoreBuildErrors: true },
    turbopack: { root: ${JSON.stringify(root)}, rules: { '*.{ts,tsx}': { loaders: ['unplugin-failure/loader'] } } } };`,
  );
  const env = { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', CI: '1' };
  await output([node, tool('next/dist/bin/next'), 'build', '--turbopack'], { cwd: join(dir, 'next'), env });
  expect(readFileSync(join(dir, 'next/.next/server/app/places.body'), 'utf8')).toBe(placesIn('lib/typed.ts'));
});

const install = (name, folder) => {
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, 'packages', name, part), join(outside.dir, folder, name, part), { recursive: true });
};
const REGISTER = ['--import', join(root, 'packages/unplugin-failure/dist/register.js')];

test("in pnpm's layout, a package that depends only on failure-node is compiled", async () => {
  for (const name of ['failure-core', 'failure-node'])
    install(name, 'strict/node_modules/.pnpm/all/node_modules');
  symlinkSync('.pnpm/all/node_modules/failure-node', join(outside.dir, 'strict/node_modules/failure-node'));
  outside.write(
    'strict/main.mjs',
    `import { backtraceOf, bail } from 'failure-node';\nconsole.log((${SHOW})(\nbail('no')));`,
  );
  expect(await output([node, ...REGISTER, 'main.mjs'], { cwd: join(outside.dir, 'strict') })).toBe(
    'main.mjs:3:1\n',
  );
});

test("a trace crosses from a library's copy of the core to the application's, and back", async () => {
  for (const folder of ['copies/node_modules', 'copies/lib/node_modules']) install('failure-core', folder);
  outside.write(
    'copies/lib/a.mjs',
    `import { errAsync } from 'failure-core';\nexport const start = () => errAsync(new Error());\nexport const relay = (work) => work().context(start.name);`,
  );
  outside.write(
    'copies/b.mjs',
    `import { backtraceOf } from 'failure-core'; import { relay, start } from './lib/a.mjs';
const middle = () => start().mapErr(() => new Error());\nconsole.log((${SHOW})(await relay(middle)));`,
  );
  expect(await output([node, ...REGISTER, 'b.mjs'], { cwd: join(outside.dir, 'copies') })).toBe(
    'lib/a.mjs:2:28,b.mjs:2:22,lib/a.mjs:3:32\n',
  );
});
