// What real projects have, and the check that the codemod makes of its own work.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync, watch } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output } from '../../../tests/support/run.ts';
import { CLI, project } from './support.ts';

const LIBRARY = `import { ok, type Result } from 'neverthrow';\nexport const find = (): Result<number, string> => ok(1);\n`;
const use = (from) => `import { find } from '${from}';\nexport const found = find().match(String, String);\n`;
const PORTED = 'match({ ok: String, err: String })';
const config = (compilerOptions, rest) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', types: [], skipLibCheck: true, ...compilerOptions },
    ...rest,
  });

/** A project that has one version of neverthrow installed, and nothing of ours. */
function withNeverthrow(installed, files) {
  const made = project(files, tmpdir());
  cpSync(join(import.meta.dirname, '../node_modules', installed), join(made.dir, 'node_modules/neverthrow'), {
    recursive: true,
    dereference: true,
  });
  return made;
}

test('a new type error is listed at its new line, and an old one is not, before our packages are installed', async () => {
  const { migrate } = withNeverthrow('neverthrow', {
    'a.ts': LIBRARY,
    'b.ts': `const old: string = 1;\nconst { find } = await import('./a.js');\nfind().andTee(String);\nconst key = 'match';\nfind()[key](String, String);\nexport { old };\n`,
  });
  expect((await migrate('--dry-run')).stdout).toMatch(/\nb\.ts:5: new type error TS2554/);
  expect((await migrate()).stdout).toMatch(
    /^b\.ts:7: new type error TS2554: Expected 1 arguments, but got 2\.\n\n.* with 1 place/,
  );
});

test.each([
  [
    'a require in TypeScript',
    'a.cts',
    `declare const require: any;\nconst { ok } = require('neverthrow');`,
    'has no types here',
  ],
  ['a string', 'a.ts', `\nexport const external = ['neverthrow'];`, 'still refers to neverthrow'],
  [
    'a test for the field ok',
    'a.ts',
    `import { ok } from 'neverthrow';\nexport const is = 'ok' in ok(1);`,
    'now has the field ok',
  ],
  [
    'a member that may reject',
    'a.ts',
    `import { ResultAsync } from 'neverthrow';\nResultAsync.combine([ResultAsync.fromSafePromise(Promise.reject())]);`,
    'waits for the others',
  ],
])('%s is listed', async (_, file, text, reason) => {
  expect((await project({ [file]: text }).migrate()).stdout).toMatch(new RegExp(`^${file}:2: .*${reason}`));
});

test.each(['neverthrow-8.0', 'neverthrow-6'])('%s is ported', async (installed) => {
  const { migrate, read } = withNeverthrow(installed, {
    'a.ts': `import { errAsync, ok, okAsync } from 'neverthrow';\nexport const a = [errAsync<number, string>('no'), okAsync(1), ok<number, string>(1)];\n`,
  });
  expect([(await migrate()).stdout, read('a.ts')]).toEqual([
    expect.stringContaining('with 0 places'),
    expect.stringContaining('errAsync<string>('),
  ]);
});

test('an older major is refused', async () => {
  const { migrate, read } = project({
    'a.ts': LIBRARY,
    'node_modules/neverthrow/package.json': '{ "version": "4.4.2", "types": "dist/index.d.ts" }',
    'node_modules/neverthrow/dist/index.d.ts': 'export {};',
  });
  expect([(await migrate()).stderr, read('a.ts')]).toEqual([
    expect.stringContaining('the project has 4.4.2'),
    LIBRARY,
  ]);
});

test.each([
  {},
  { target: 'es2025', module: 'preserve' },
  { module: 'esnext', lib: ['ES2025', 'es2025.iterator'] },
])('the tsconfig %j of TypeScript 6 is understood', async (compilerOptions) => {
  const { migrate, read } = project({
    'tsconfig.json': JSON.stringify({ compilerOptions: { types: [], ...compilerOptions } }),
    'a.ts': `${LIBRARY}export const found = (await Promise.all([find()])).at(0)?.match(String, String);\n`,
  });
  expect([(await migrate()).stdout, read('a.ts')]).toEqual([
    expect.stringContaining('with 0 places'),
    expect.stringContaining(PORTED),
  ]);
});

test.each([
  ['by tsc', { outDir: 'output', rootDir: 'src' }, { types: 'output/index.d.ts' }],
  ['by a bundler', {}, { exports: { '.': './dist/index.mjs' } }],
])('a sibling that is yet to be built %s is read from its source', async (_, options, manifest) => {
  const { dir, migrate, read } = project({
    'tsconfig.json': undefined,
    'a/package.json': JSON.stringify({ name: 'a', type: 'module', ...manifest }),
    'a/tsconfig.json': config(options),
    'a/src/index.ts': LIBRARY,
    'b/tsconfig.json': config(),
    'b/index.ts': use('a'),
  });
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync('../a', join(dir, 'node_modules/a'));
  expect([(await migrate()).stdout, read('b/index.ts')]).toEqual([
    expect.stringContaining('with 0 places'),
    expect.stringContaining(PORTED),
  ]);
});

test('a test that the tsconfig excludes is ported, and the output of a build is not', async () => {
  const { migrate, read } = project({
    'tsconfig.json': config({ outDir: 'out' }, { exclude: ['*.test.ts', 'out'] }),
    'a.ts': LIBRARY,
    'a.test.ts': use('./a.js'),
    'out/a.ts': LIBRARY,
  });
  await migrate();
  expect([read('a.test.ts'), read('out/a.ts')]).toEqual([expect.stringContaining(PORTED), LIBRARY]);
});

test('JavaScript still runs, as CommonJS too, and its doc comments have our types', async () => {
  const body = 'console.log(ok(1).andTee(() => {}).isOk());\n';
  const { dir, migrate, read } = project({
    'tsconfig.json': config({ allowJs: true, checkJs: true }),
    'a.cjs': `const { ok } = require('neverthrow');\n${body}`,
    'b.js': `import { ok, okAsync, ResultAsync } from 'neverthrow';
/** @import { Err } from 'neverthrow' */
/** @type {ResultAsync<number, string> | import('neverthrow').Ok<number, string> | Err<number, string>} */
export const later = okAsync(1);
${body}`,
  });
  expect((await migrate()).stdout).toContain('with 0 places');
  expect(read('b.js')).toContain(
    "{AsyncResult<number, string> | import('failure-core').Ok<number> | Err<string>}",
  );
  for (const file of ['a.cjs', 'b.js'])
    expect(await output([process.execPath, file], { cwd: dir })).toBe('true\n');
});

test('Ctrl-C while it writes leaves every file new', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 500 }, (_, index) => [`f${index}.ts`, use('./a.js')]),
  );
  const { dir, sources } = project({ 'a.ts': LIBRARY, ...files });
  const child = spawn(process.execPath, [CLI, 'neverthrow'], { cwd: dir, stdio: 'ignore' });
  const watcher = watch(dir, () => (watcher.close(), child.kill('SIGINT')));
  await once(child, 'exit');
  expect(Object.values(sources()).filter((text) => !text.includes(PORTED))).toEqual([
    expect.stringContaining('failure-core'),
  ]);
});
