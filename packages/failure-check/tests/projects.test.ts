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

test('a Deno project is read by its import map, or told how to install', async () => {
  const files = {
    'deno.jsonc': '{ "imports": { "@/": "./src/", "failure-core": "npm:failure-core@1" } } // Mine.',
    'src/db.ts': SAVE,
    'main.ts': importing('@/db.ts'),
  };
  expect(await project(files).places()).toEqual(['main.ts:2']);
  expect(await project(files, {}).places()).toContain('deno install');
});

test('our examples are clean', async () => {
  const { code, stdout, stderr } = await failureCheck(join(root, 'examples'), '-p', '.', '-p', 'wrangler');
  expect([code, stdout], stderr).toEqual([0, expect.stringMatching(/^0 problems in \d+ files/)]);
});
