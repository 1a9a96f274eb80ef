import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from '../../../tests/docs/pages.ts';
import { root } from '../../../tests/support/root.ts';
import { importing, project, SAVE } from './support.ts';

const member = { name: '@me/db', exports: { '.': './mod.ts', './save': './mod.ts' } };
const inWorkspace = (config, files) => ({
  'deno.json': { workspace: ['./app', './db'], ...config },
  'db/deno.json': member,
  ...files,
});

test.each([
  ["a member's name", '@me/db', inWorkspace()],
  ["a member's subpath", '@me/db/save', inWorkspace()],
  ["a member's name on JSR", 'jsr:@me/db@^1/save', inWorkspace()],
  ['a member that a glob lists', '@me/db', inWorkspace({ workspace: { members: ['./*'] } })],
  [
    'a member with a package.json',
    'db',
    {
      'deno.json': { workspace: ['app', 'db'] },
      'db/package.json': { name: 'db', exports: { import: './mod.ts' } },
    },
  ],
  ['a linked package', '@me/db', { 'app/deno.json': { links: ['../db'] }, 'db/deno.json': member }],
  ["the root's imports", '~/mod.ts', inWorkspace({ imports: { '~/': './db/' } })],
  [
    "its own imports before the root's",
    'db',
    inWorkspace({ imports: { db: './gone.ts' } }, { 'app/deno.json': { imports: { db: '../db/mod.ts' } } }),
  ],
  [
    'a member that has imports of its own',
    '@me/db',
    inWorkspace(
      {},
      {
        'db/deno.json': { name: '@me/db', exports: './index.ts', imports: { inner: './mod.ts' } },
        'db/index.ts': `export * from 'inner';`,
      },
    ),
  ],
  [
    'importMap',
    'db',
    {
      'app/deno.json': { importMap: './maps/a.json' },
      'app/maps/a.json': { imports: { db: '../../db/mod.ts' } },
    },
  ],
  [
    'a scope',
    'db',
    inWorkspace({ imports: { db: './gone.ts' }, scopes: { './app/': { db: './db/mod.ts' } } }),
  ],
  [
    'an alias of a package on npm',
    'store/save',
    { 'app/deno.json': { imports: { store: 'npm:@me/db@1' } }, 'node_modules/@me/db/save.d.ts': SAVE },
  ],
  ['an npm: specifier', 'npm:db@^1', { 'node_modules/db/index.d.ts': SAVE }],
  [
    'JavaScript',
    './db.js',
    { 'app/db.js': `import { err } from 'failure-core'; export const save = () => err(1);` },
  ],
  [
    'JavaScript that names its types',
    './db.js',
    { 'app/db.js': '// @ts-self-types="./types.d.ts"\nexport let save;', 'app/types.d.ts': SAVE },
  ],
  [
    'an import map beside a tsconfig',
    'db',
    { 'app/tsconfig.json': {}, 'app/deno.json': { imports: { db: '../db/mod.ts' } } },
  ],
])('a result is seen through %s', async (_, specifier, files) => {
  const { outcome } = project({
    'app/deno.json': {},
    'app/main.ts': importing(specifier),
    'db/mod.ts': SAVE,
    ...files,
  });
  expect(await outcome()).toEqual([1, ['app/main.ts:2'], []]);
  expect(await outcome([], 'app')).toEqual([1, ['main.ts:2'], []]);
});

test.each([
  ['a missing import map', { importMap: './gone.json' }, 'deno.json'],
  ['a remote import map', { importMap: 'https://example.test/map.json' }, 'deno.json'],
  ['an import that is mapped to a missing file', { imports: { db: './gone.ts' } }, 'main.ts'],
  ['an alias of ours that is not installed', { imports: { db: 'jsr:@scope/failure-web@1' } }, 'main.ts'],
])('%s is named', async (_, config, path) => {
  expect(await project({ 'deno.json': config, 'main.ts': importing('db') }).outcome()).toEqual([
    2,
    [],
    [path],
  ]);
});

test("a project whose packages are only in Deno's cache is told how to install them", async () => {
  const files = {
    'deno.jsonc': '{ "imports": { "failure-core": "npm:failure-core@1" } } // Mine.',
    'main.ts': SAVE,
  };
  expect(await project(files, {}).places()).toContain('deno install');
});

test('the setup of docs/install.md is checked with the types of every library', async () => {
  const { blocks } = pages.find(({ path }) => path === 'docs/install.md');
  const [config] = /^\{$[^]*^\}$/m.exec(blocks.find(({ body }) => body.includes('deno.json')).body);
  const entries = ['failure-core', 'failure-core/mini', 'failure-web', 'failure-node'];
  const files = entries.map((entry, index) => [`${index}.ts`, `import { err } from '${entry}';\nerr(1);`]);
  const { folder, outcome } = project({ 'deno.json': config, ...Object.fromEntries(files) }, {});
  for (const name of ['failure-core', 'failure-web', 'failure-node', 'failure-compat'])
    for (const part of ['dist', 'package.json'])
      cpSync(join(root, 'packages', name, part), join(folder, 'vendor', name, part), { recursive: true });
  expect(await outcome()).toEqual([1, files.map(([name]) => `${name}:2`), []]);
});
