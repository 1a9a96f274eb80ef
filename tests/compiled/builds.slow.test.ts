// Each entry of unplugin-failure, in its real tool.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canRun, executables } from 'failure-runtimes';
import failure from 'unplugin-failure/rollup';
import { expect, test } from 'vitest';
import { namedBlocks, pages } from '../docs/pages.ts';
import { root } from '../support/root.ts';
import { output, REGISTER, run, workspaceTsc } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { APP, printedBy, TYPED_APP } from './app.ts';

const { dir, write } = scratch();
const { node, node22, node24, bun, bun13, deno } = executables;
const here = { cwd: dir, env: { NO_COLOR: '1' } };
write('package.json', '{ "type": "module" }');
write('src/app.js', APP);
write('src/app.ts', TYPED_APP);

const webpackLike = (name, load) => `${load}
  const output = { path: process.cwd() + '/${name}', filename: 'app.js', module: true, devtoolModuleFilenameTemplate: '../[resource-path]' };
  ${name}({ mode: 'production', entry: './src/app.js', devtool: 'source-map', experiments: { outputModule: true }, output, plugins: [failure()] },
    (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`;

test.each([
  [
    'vite',
    'ts',
    `import { build } from 'vite';
    await build({ logLevel: 'error', plugins: [failure()], build: { ssr: 'src/app.ts', outDir: 'vite', sourcemap: true, minify: true } });`,
  ],
  [
    'esbuild',
    'ts',
    `import { build } from 'esbuild';
    await build({ entryPoints: ['src/app.ts'], outdir: 'esbuild', bundle: true, format: 'esm', minify: true, sourcemap: true, plugins: [failure()] });`,
  ],
  [
    'rollup',
    'js',
    `import { rollup } from 'rollup';
    await (await rollup({ input: 'src/app.js', external: /^failure/, plugins: [failure()] })).write({ dir: 'rollup', sourcemap: true });`,
  ],
  [
    'rolldown',
    'ts',
    `import { build } from 'rolldown';
    await build({ input: 'src/app.ts', plugins: [failure()], output: { dir: 'rolldown', sourcemap: true, minify: true } });`,
  ],
  ['webpack', 'js', webpackLike('webpack', `import webpack from 'webpack';`)],
  ['rspack', 'js', webpackLike('rspack', `import { rspack } from '@rspack/core';`)],
  [
    'bun',
    'ts',
    `await Bun.build({ entrypoints: ['src/app.ts'], outdir: 'bun', sourcemap: 'linked', minify: true, plugins: [failure()] });`,
  ],
])('%s compiles a .%s file, and a bug points at its own line', async (tool, ending, script) => {
  const build = write(`${tool}.mjs`, `import failure from 'unplugin-failure/${tool}'; ${script}`);
  await output([tool === 'bun' ? bun : node, build], here);
  const bundle = join(dir, tool, 'app.js');
  expect(await output([node, '--enable-source-maps', bundle], here)).toMatch(printedBy(`src/app.${ending}`));
  expect(readFileSync(bundle, 'utf8')).not.toContain(root);
});

const TSX = ['--import', 'tsx'];

test.each(
  [
    ['Node', 'js', [node, ...REGISTER]],
    ['Node, after tsx', 'ts', [node, ...TSX, ...REGISTER]],
    ['Node, before tsx', 'ts', [node, ...REGISTER, ...TSX]],
    ['Node 22.17', 'js', [node22, ...REGISTER]],
    ['Node 22.17, after tsx', 'ts', [node22, ...TSX, ...REGISTER]],
    ['Node 24', 'js', [node24, ...REGISTER]],
    ['Node 24, stripping types', 'ts', [node24, ...REGISTER]],
    ['Node 24, after tsx', 'ts', [node24, ...TSX, ...REGISTER]],
    ['Node 24, before tsx', 'ts', [node24, ...REGISTER, ...TSX]],
  ].filter(canRun),
)('register works on %s, with no warning', async (_, ending, command) => {
  const { stdout, stderr } = await run([...command, '--enable-source-maps', `src/app.${ending}`], here);
  expect(stderr).toBe('');
  expect(stdout).toMatch(printedBy(`src/app.${ending}`));
});

write('node_modules/old/index.js', `module.exports = typeof require.cache + require('./more.js');`);
write('node_modules/old/package.json', '{ "name": "old" }');
write('node_modules/old/more.js', 'module.exports = 1;');
write('src/own.cjs', `module.exports = require('old');`);
write('src/requires.js', `import old from 'old'; import own from './own.cjs'; console.log(old, own);`);
write('preload.js', `import failure from 'unplugin-failure/bun'; Bun.plugin(failure());`);
write('register.js', `import 'unplugin-failure/register';`);

const PRELOADS = [
  ['Bun', [bun, '--preload', './preload.js']],
  ['Bun 1.3', [bun13, '--preload', './preload.js']],
  ['Deno', [deno, 'run', '-A', '--preload', './register.js']],
];

test.each(PRELOADS.filter(canRun))('%s compiles what it runs, given a preload', async (_, command) => {
  expect(await output([...command, 'src/app.ts'], here)).toMatch(printedBy('src/app.ts'));
});

test.each(
  [
    ...PRELOADS,
    ['Node', [node, ...REGISTER]],
    ['Node 22.17', [node22, ...REGISTER]],
    ['Node 24', [node24, ...REGISTER]],
  ].filter(canRun),
)('CommonJS keeps working on %s', async (_, command) => {
  expect(await output([...command, 'src/requires.js'], here)).toBe('object1 object1\n');
});

test.each(
  [
    ['Node', node],
    ['Node 22.17', node22],
    ['Node 24', node24],
  ]
    .filter(canRun)
    .flatMap((row) => [
      [...row, 'commonjs', 'sourceMap'],
      [...row, 'esnext', 'inlineSourceMap'],
    ]),
)('on %s, places and stacks name the source of what tsc wrote (%#)', async (_, executable, module, map) => {
  write(`${module}/package.json`, JSON.stringify({ type: module === 'commonjs' ? module : 'module' }));
  const flags = ['--noCheck', '--target', 'es2022', '--module', module, `--${map}`, '--outDir', module];
  await output([node, workspaceTsc, 'src/app.ts', ...flags], here);
  expect(await output([executable, ...REGISTER, '--enable-source-maps', `${module}/app.js`], here)).toMatch(
    printedBy('src/app.ts'),
  );
});

test('a file from which tsx has removed its only import of ours, a type, still has frames', async () => {
  write(
    'typed/relay.ts',
    `import type { Result } from 'failure-core';\nexport const relay = (source: any): Result<void> => source();`,
  );
  write(
    'typed/main.ts',
    `import { backtraceOf, bail } from 'failure-core'; import { relay } from './relay.ts';
    const { error } = relay(() => bail('no')); console.log(String(backtraceOf(error)));`,
  );
  expect(await output([node, ...TSX, ...REGISTER, 'typed/main.ts'], here)).toContain(
    'at relay (typed/relay.ts:2:53)',
  );
});

test.each([['Node', [node, ...TSX, ...REGISTER]], ...PRELOADS].filter(canRun))(
  "the README's example prints its trace on %s",
  async (_, command) => {
    const { blocks } = pages.find(({ path }) => path === 'README.md');
    const index = blocks.findIndex(({ file }) => file === 'order.ts');
    write('order.ts', blocks[index].body);
    expect(await output([...command, 'order.ts'], here)).toBe(blocks[index + 1].body.replace(/^\$ .*\n/, ''));
  },
);

test('the function in docs/compile.md compiles to what the page shows', async () => {
  const { 'total.ts': before, 'total.compiled.ts': after } = namedBlocks('docs/compile.md');
  const { transform } = failure();
  const { code } = await (transform.handler ?? transform).call({}, before, join(process.cwd(), 'total.ts'));
  const squeezed = (text) => text.replace(/^\/\/.*|\s/g, '').replaceAll('"', "'");
  expect(squeezed(code)).toBe(squeezed(after));
});

test('a CommonJS config can require an entry', async () => {
  const config = write('config.cjs', `console.log(typeof require('unplugin-failure/webpack')().apply);`);
  expect(await output([node, config], here)).toBe('function\n');
});

test('examples/service builds with strict, and passes its test in vitest', async () => {
  const probe = `{ name: 'probe', transform(code, id) { if (id.includes('/service/') && /yield\\*/.test(code)) throw new Error('not compiled: ' + id); } }`;
  const config = write(
    'vitest.config.js',
    `import failure from 'unplugin-failure/vite';
    export default { root: ${JSON.stringify(join(root, 'examples/service'))}, cacheDir: ${JSON.stringify(join(dir, 'cache'))},
      plugins: [failure({ strict: true }), ${probe}],
      test: { testTimeout: 120000, hookTimeout: 120000, server: { deps: { external: [/\\/dist\\//] } } } };`,
  );
  const printed = await output(
    [node, join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--config', config],
    here,
  );
  expect(printed).toMatch(/Test Files +1 passed \(1\)/);
});
