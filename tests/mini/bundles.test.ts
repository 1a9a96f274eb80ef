// What a bundler takes for each entry, and that a bundle behaves as its program does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { executables } from 'failure-runtimes';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.ts';
import { root } from '../support/root.ts';
import { output } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { write } = scratch();

/** The source files of the modules that esbuild takes for all the exports of some entries, once for each copy. */
function sourcesFor(...entries) {
  const contents = entries.map((entry, index) => `export * as all${index} from '${entry}';`).join('');
  const stdin = { contents, resolveDir: join(root, 'tests') };
  const options = {
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    absWorkingDir: root,
    external: ['node:*'],
  };
  const [{ inputs }] = Object.values(buildSync({ stdin, ...options }).metafile.outputs);
  return Object.keys(inputs)
    .filter((file) => file !== '<stdin>')
    .flatMap((file) =>
      JSON.parse(readFileSync(join(root, `${file}.map`), 'utf8')).sources.map((source) =>
        join(file, '..', source),
      ),
    );
}

test('a bundle of the mini entries has no module outside the base', () => {
  const sources = sourcesFor('failure-core/mini', 'failure-compat/mini', 'failure-web/mini');
  expect(sources).toContain('packages/failure-core/src/base/results/result.ts');
  expect(sources.filter((source) => !/^packages\/failure-\w+\/src\/base\//.test(source))).toEqual([]);
});

test('each base holds nothing that the public exports of the mini entries do not reach', async () => {
  const entries = ['failure-core/mini', 'failure-compat/mini', 'failure-web/mini'];
  const lines = [];
  for (const [index, entry] of entries.entries()) {
    const names = Object.keys(await import(entry)).filter((name) => !name.startsWith('_'));
    lines.push(`export { ${names.map((name) => `${name} as ${name}${index}`)} } from '${entry}';`);
  }
  const { resolve } = createRequire(import.meta.url);
  const build = await rollup({
    input: write('everything.mjs', lines.join('\n')),
    plugins: [{ resolveId: (id) => (entries.includes(id) ? resolve(id) : null) }],
  });
  const [{ modules }] = (await build.generate({})).output;
  const bases = Object.entries(modules).filter(([file]) => file.endsWith('base.js'));
  expect(bases.map(([, { removedExports }]) => removedExports)).toEqual([[], [], []]);
});

test.each(['failure-node', 'failure-web'])(
  'with %s and every other entry, a bundle has each source file once',
  (platform) => {
    const others = [
      'core/mini',
      'core/compiled',
      'compat',
      'compat/mini',
      'compat/testing',
      'web/mini',
      'web/response',
    ];
    const sources = sourcesFor(platform, ...others.map((name) => `failure-${name}`));
    expect(sources).toContain('internal/capture/provider.ts');
    expect(sources.filter((source, index) => sources.indexOf(source) !== index)).toEqual([]);
  },
);

test.each([
  ['failure-core/mini', 'isFail', 'false false'],
  ['failure-compat/mini', 'validate', 'false false'],
  ['failure-web/mini', 'HttpError', 'false false'],
  ['failure-core', 'isFail', 'true false'],
  ['failure-compat', 'validate', 'true false'],
  ['failure-web/response', 'HttpError', 'true false'],
  ['failure-web', 'isFail', 'true true'],
  ['failure-node', 'isFail', 'true true'],
])(
  'beside %s, a library on mini gets the same redaction and backtraces, bundled or not',
  async (entry, name, expected) => {
    const source = `import { ${name} } from '${entry}'; import { err } from 'failure-core/mini'; globalThis.used = ${name};
    const { error } = err(new Error('no way to db://app:hunter2@host')).context('outer');
    console.log(!JSON.stringify(error).includes('hunter2') + ' ' + Boolean(error.backtrace));`;
    for (const code of [source, bundle(source, { minify: true })]) {
      const printed = await output([executables.node, write('main.mjs', code)], {
        env: { FAILURE_BACKTRACE: '1' },
      });
      expect(printed).toBe(`${expected}\n`);
    }
  },
);

test('on mini alone, Node reports an unhandled orThrow with its causes', async () => {
  const source = `import { err } from 'failure-core/mini'; (async () => err(new Error('disk ' + 'full')).context('a').orThrow())();`;
  await expect(output([executables.node, write('reject.mjs', source)])).rejects.toThrow(
    /^(?![^]*ERR_UNHANDLED)[^]*disk full/,
  );
});
