// Exit code 0 means that everything in scope was checked, with its real types.
import { expect, test } from 'vitest';
import { DROPS, importing, project, SAVE } from './support.ts';

const options = (compilerOptions) => ({ 'p/tsconfig.json': { compilerOptions } });

test.each([
  ['an open template', { 'p/a.ts': `${SAVE}const text = \`abc;\nsave();` }, 'p/a.ts'],
  ['an open comment', { 'p/a.ts': `${SAVE}/* a\nsave();` }, 'p/a.ts'],
  ['a merge conflict', { 'p/a.ts': `${SAVE}\n<<<<<<< HEAD\n=======\nsave();\n>>>>>>> b\n` }, 'p/a.ts'],
  ['broken JavaScript', { ...options({ allowJs: true }), 'p/a.js': 'if (' }, 'p/a.js'],
  ['broken declarations', { 'p/env.d.ts': 'declare const a: `' }, 'p/env.d.ts'],
  ['declarations that miss our types', { 'p/env.d.ts': `type A = import('failure-web').A;` }, 'p/env.d.ts'],
  ['a missing file', { 'p/a.ts': importing('./user.service') }, 'p/a.ts'],
  ['a missing alias', { ...options({ paths: { '@/*': ['./*'] } }), 'p/a.ts': importing('@/db') }, 'p/a.ts'],
  ['a missing subpath import', { 'p/a.ts': importing('#db') }, 'p/a.ts'],
  [
    'a missing file behind a wildcard',
    { 'p/any.d.ts': `declare module '*';`, 'p/a.ts': importing('./db') },
    'p/a.ts',
  ],
  ['a missing reference comment', { 'p/a.ts': '/// <reference path="./env.d.ts" />' }, 'p/a.ts'],
  ['a missing entry of `types`', options({ types: ['./env.d.ts'] }), 'p/tsconfig.json'],
  ['a missing base', { 'p/tsconfig.json': { extends: '@not-installed/base' } }, 'p/tsconfig.json'],
  ['a missing reference', { 'p/tsconfig.json': { references: [{ path: '../q.json' }] } }, 'q.json'],
  ['a missing package of ours', { 'p/a.ts': importing('failure-node') }, 'p/a.ts'],
  [
    'a sibling that is not installed',
    { 'p/package.json': { dependencies: { db: 'workspace:*' } }, 'p/a.ts': importing('db') },
    'p/a.ts',
  ],
])('in a package with %s, that is named and the rest is checked', async (_, files, path) => {
  const all = { 'p/tsconfig.json': {}, 'p/b.ts': '', 'rest/tsconfig.json': {}, ...files };
  expect(await project({ ...all, 'rest/a.ts': SAVE }).outcome()).toEqual([2, [], [path]]);
  expect(await project({ ...all, 'rest/a.ts': DROPS }).outcome()).toEqual([1, ['rest/a.ts:2'], [path]]);
});

test('an incomplete run prints no report that could be taken for a pass', async () => {
  const { check } = project({ 'tsconfig.json': {}, 'a.ts': '\n`', 'b.ts': '' });
  expect(await check('--format', 'json')).toEqual({
    code: 2,
    stdout: '',
    stderr: `failure-check: could not check a.ts: It has a syntax error on line 2: Unterminated template literal.
Apart from that, no problems were found in 1 file.
`,
  });
});

test('a sibling that is not built is named', async () => {
  const { link, outcome } = project({
    'db/package.json': { name: 'db', types: 'dist/index.d.ts' },
    'app/tsconfig.json': {},
    'app/a.ts': importing('db'),
  });
  link('node_modules/db', '../db');
  expect(await outcome()).toEqual([2, [], ['app/a.ts']]);
});

test('a named file needs the files that it imports, and no others', async () => {
  const { outcome } = project({
    'tsconfig.json': {},
    'a.ts': importing('./b'),
    'b.ts': `export * from './c';`,
    'c.ts': `const text = \`;\n${SAVE}`,
    'alone.ts': SAVE,
  });
  expect(await outcome(['a.ts'])).toEqual([2, [], ['c.ts']]);
  expect(await outcome(['alone.ts'])).toEqual([0, [], []]);
});

test('a project without files is an error only if it was named', async () => {
  const { outcome } = project({
    'a/tsconfig.json': { references: [{ path: '../b' }] },
    'a/a.ts': '',
    'b/tsconfig.json': { include: ['scr'] },
    'c/tsconfig.json': { files: [], references: [{ path: '../b' }] },
  });
  expect(await outcome()).toEqual([0, [], []]);
  expect(await outcome(['-p', 'a', '-p', 'b', '-p', 'c'])).toEqual([
    2,
    [],
    ['b/tsconfig.json', 'c/tsconfig.json'],
  ]);
});

test('third-party code and assets without types are only a warning, and older syntax is read', async () => {
  const specifiers = ['./a.css', './b.ts?raw', './old.js', './query.graphql', '@/logo.svg', 'gone'];
  const { check } = project({
    'tsconfig.json': { compilerOptions: { types: ['node-x'], paths: { '@/*': ['./*'], '*': ['./*'] } } },
    'a.ts': specifiers.map((name, index) => `import a${index} from '${name}';`).join('\n'),
    'b.ts': `import { save } from './view' assert { a: 'b' }; module Old {}\nsave();`,
    'view.tsx': SAVE,
    'old.js': '',
    'query.graphql': '',
  });
  const { problems, untyped } = JSON.parse((await check('--format', 'json')).stdout);
  expect([problems.map(({ file }) => file), untyped]).toEqual([['b.ts'], [...specifiers, 'node-x']]);
  expect((await check('a.ts')).code).toBe(0);
});
