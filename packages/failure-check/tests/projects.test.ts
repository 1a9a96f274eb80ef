import { join } from 'node:path';
import { expect, test } from 'vitest';
import { failureCheck } from '../../../tests/support/check.ts';
import { root } from '../../../tests/support/root.ts';
import { DROPS, importing, project, SAVE } from './support.ts';

test('an old config is read whole: a byte order mark, comments, extends, baseUrl, paths and dropped options', async () => {
  const { places } = project({
    'configs/base.json': `\uFEFF{ // Shared.
      "compilerOptions": { "baseUrl": "../src", "paths": { "@/*": ["lib/*"] }, "target": "es5", "lib": ["es2022"],
        "module": "commonjs", "moduleResolution": "node", "importsNotUsedAsValues": "error", "esModuleInterop": false, }, }`,
    'tsconfig.json': { extends: './configs/base' },
    'src/lib/db.ts': SAVE,
    'src/a.ts': importing('lib/db'),
    'src/b.ts': `\uFEFF${importing('@/db')}`,
  });
  expect(await places()).toEqual(['src/a.ts:2', 'src/b.ts:2']);
});

test.each([
  [undefined, ['a.ts:1']],
  [[], []],
])('with types as %j, the globals of @types give %j', async (types, expected) => {
  const { places } = project({
    'tsconfig.json': { compilerOptions: { types } },
    'node_modules/@types/db/index.d.ts': `declare function save(): import('failure-core').Result<void>;`,
    'a.ts': 'save();',
  });
  expect(await places()).toEqual(expected);
});

test('a reference that has not been built is read from its source, and each file is reported once', async () => {
  const composite = { composite: true, module: 'nodenext', outDir: 'dist', rootDir: 'src' };
  const { link, places } = project({
    'tsconfig.json': { files: [], references: [{ path: 'app' }] },
    'db/package.json': { name: 'db', types: 'dist/index.d.ts' },
    'db/tsconfig.lib.json': { compilerOptions: composite },
    'db/src/index.ts': DROPS,
    'app/tsconfig.json': { compilerOptions: composite, references: [{ path: '../db/tsconfig.lib.json' }] },
    'app/src/main.ts': importing('db'),
  });
  link('node_modules/db', '../db');
  expect(await places()).toEqual(['app/src/main.ts:2', 'db/src/index.ts:2']);
});

test('a workspace is checked whole, by --project, by path, and from a folder inside a package', async () => {
  const files = {
    'a/tsconfig.json': {},
    'a/src/x.ts': DROPS,
    'b/tsconfig.json': {},
    'b/y.ts': DROPS,
    'b/z.ts': DROPS,
  };
  const { folder, places } = project(files);
  expect(await places()).toEqual(['a/src/x.ts:2', 'b/y.ts:2', 'b/z.ts:2']);
  expect(await places('--project', 'a')).toEqual(['a/src/x.ts:2']);
  expect(await places('b/z.ts')).toEqual(['b/z.ts:2']);
  expect((await failureCheck(join(folder, 'a/src'))).stdout).toMatch(/^x\.ts:2:1 /);
});

test('a file that a project reaches only by an import is checked too', async () => {
  const { places } = project({
    'tsconfig.json': { files: ['a.ts'] },
    'a.ts': `import './b';`,
    'b.ts': DROPS,
  });
  expect(await places()).toEqual(['b.ts:2']);
});

test.each([
  ['a file', './env.d.ts', 'app/env.d.ts'],
  ['a folder', './env', 'app/env/index.d.ts'],
  ['a package', 'env', 'app/node_modules/env/index.d.ts'],
  ["a package's subpath", 'env/client', 'app/node_modules/env/client.d.ts'],
])('an entry of `types` that is %s is found from the tsconfig', async (_, name, path) => {
  const { outcome } = project({
    'app/tsconfig.json': { compilerOptions: { types: [name] }, include: ['src'] },
    [path]: `declare function save(): import('failure-core').Result<void>;`,
    'app/src/a.ts': 'save();',
  });
  expect(await outcome()).toEqual([1, ['app/src/a.ts:1'], []]);
  expect(await outcome([], 'app/src')).toEqual([1, ['a.ts:1'], []]);
});

test.each([
  ['an include', { include: ['.', '../shared'] }, {}],
  ['a reference', { references: [{ path: '../shared' }] }, { 'shared/tsconfig.json': {} }],
  ['an import', {}, { 'p/b.ts': `import '../shared/a';` }],
])(
  '%s that leads outside the current folder is followed, unless paths are named',
  async (_, config, files) => {
    const { outcome } = project({ 'p/tsconfig.json': config, 'p/b.ts': '', 'shared/a.ts': DROPS, ...files });
    expect(await outcome([], 'p')).toEqual([1, ['../shared/a.ts:2'], []]);
    expect(await outcome(['../shared/a.ts'], 'p')).toEqual([1, ['../shared/a.ts:2'], []]);
    expect(await outcome(['b.ts'], 'p')).toEqual([0, [], []]);
  },
);

test('an imported file of a project that was not named is left to that project', async () => {
  const { outcome } = project({
    'a/tsconfig.json': {},
    'a/x.ts': `import '../b/y';`,
    'b/tsconfig.json': {},
    'b/y.ts': DROPS,
  });
  expect(await outcome(['-p', 'a'])).toEqual([0, [], []]);
});

test('a linked tsconfig is read from the place of the link', async () => {
  const { link, outcome } = project({ 'base/shared.json': {}, 'base/b.ts': '', 'p/a.ts': DROPS });
  link('p/tsconfig.json', '../base/shared.json');
  for (const args of [[], ['-p', 'p'], ['-p', 'p/tsconfig.json'], ['p/a.ts']])
    expect(await outcome(args)).toEqual([1, ['p/a.ts:2'], []]);
});

test('a linked folder is checked, once, by any path to it', async () => {
  const { link, outcome } = project({ 'p/tsconfig.json': {}, 'shared/a.ts': DROPS });
  link('p/src', '../shared');
  for (const args of [[], ['src'], ['src/a.ts'], ['src', '../shared/a.ts']])
    expect(await outcome(args, 'p')).toEqual([1, ['src/a.ts:2'], []]);
});

test('a linked package is found below the current folder, and a link back up is not followed', async () => {
  const { link, outcome } = project({
    'lib/tsconfig.json': {},
    'lib/a.ts': DROPS,
    'other/tsconfig.json': {},
    'other/b.ts': DROPS,
  });
  link('top/lib', '../lib');
  link('top/up', '..');
  expect(await outcome([], 'top')).toEqual([1, ['../lib/a.ts:2'], []]);
});

test('of the paths that lint-staged passes, those without code are skipped', async () => {
  const { folder, outcome } = project({
    'tsconfig.json': { include: ['**/*.test.ts'] },
    'p/tsconfig.json': { include: ['src'] },
    'p/src/a.ts': DROPS,
    'p/a.test.ts': DROPS,
    'types/env.d.ts': '',
    'README.md': '',
    'App.vue': '',
    'site/tsconfig.json': { extends: '@not-installed/base' },
  });
  const others = ['types/env.d.ts', 'types', 'README.md', 'tsconfig.json'];
  expect(await outcome(others)).toEqual([0, [], []]);
  expect(await outcome([...others, join(folder, 'p/src/a.ts'), 'p/a.test.ts'])).toEqual([
    1,
    ['p/a.test.ts:2', 'p/src/a.ts:2'],
    [],
  ]);
  expect(await outcome(['App.vue'])).toEqual([2, [], ['App.vue']]);
});

test('our examples are clean', async () => {
  const { code, stdout, stderr } = await failureCheck(join(root, 'examples'), '-p', '.', '-p', 'wrangler');
  expect([code, stdout], stderr).toEqual([0, expect.stringMatching(/^0 problems in \d+ files/)]);
});
