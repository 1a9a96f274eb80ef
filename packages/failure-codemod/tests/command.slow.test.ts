import { chmodSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './support.ts';

const SOURCE = `import { ok } from 'neverthrow';\nexport const one = ok(1)._unsafeUnwrap();\n`;
const MIGRATED = `import { ok } from 'failure-core';\nexport const one = ok(1).unwrap();\n`;

test.each([
  ['no tsconfig', { 'tsconfig.json': undefined }, [], 'tsconfig.json does not exist'],
  ['a tsconfig that is missing', {}, ['--project', 'other.json'], 'other.json does not exist'],
  ['a broken tsconfig', { 'tsconfig.json': '{ "extends": "./gone.json" }' }, [], 'tsconfig.json: '],
  ['a path that is missing', {}, ['gone'], 'gone does not exist'],
  ['an unknown option', {}, ['--dry'], 'Usage: '],
  [
    'a file that is not UTF-8',
    { 'b.ts': Buffer.from(`${SOURCE}// caf\xe9`, 'latin1') },
    [],
    'b.ts is not UTF-8',
  ],
])('%s is a clear error, and changes no file', async (_, files, args, message) => {
  const { migrate, read } = project({ 'a.ts': SOURCE, ...files });
  const { code, stderr } = await migrate(...args);
  expect([code, read('a.ts'), stderr]).toEqual([1, SOURCE, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^ +at /m);
});

test("so is a project without neverthrow's types", async () => {
  const { migrate, read } = project({ 'a.ts': SOURCE }, tmpdir());
  expect([(await migrate()).stderr, read('a.ts')]).toEqual([
    expect.stringContaining('whose types are not installed'),
    SOURCE,
  ]);
});

test('and a file that cannot be written', async () => {
  const { dir, migrate, sources } = project({ 'a.ts': SOURCE, 'b.ts': SOURCE });
  chmodSync(join(dir, 'b.ts'), 0o444);
  expect((await migrate()).stderr).toMatch(/cannot write b\.ts: .* No file was changed/);
  expect(sources()).toEqual({ 'a.ts': SOURCE, 'b.ts': SOURCE });
});

test('a dry run says what would change, and writes nothing', async () => {
  const { migrate, read } = project({ 'a.ts': SOURCE });
  expect([(await migrate('--dry-run')).stdout, read('a.ts')]).toEqual([
    expect.stringMatching(/^Would change a\.ts\n\nWould rewrite 2 uses/),
    SOURCE,
  ]);
});

test('type errors, a byte order mark and CRLF stay as they are', async () => {
  const dressed = (text) => `\uFEFF${text}export const wrong: string = 1;\n`.replaceAll('\n', '\r\n');
  const { migrate, read } = project({ 'a.ts': dressed(SOURCE) });
  await migrate();
  expect(read('a.ts')).toBe(dressed(MIGRATED));
});

test('in a monorepo it finds every project, shows progress, and lists the files that none includes', async () => {
  const files = { 'tsconfig.json': undefined, 'loose.ts': SOURCE };
  for (const name of ['a', 'b'])
    Object.assign(files, {
      [`${name}/tsconfig.json`]: '{}',
      [`${name}/package.json`]: '{}',
      [`${name}/index.ts`]: SOURCE,
    });
  const { migrate, sources } = project(files);
  const { stdout, stderr } = await migrate();
  expect(sources()).toEqual({ 'a/index.ts': MIGRATED, 'b/index.ts': MIGRATED, 'loose.ts': SOURCE });
  expect(stderr).toMatch(/^\[1\/2\] a\/tsconfig.json\n\[2\/2\] b\/tsconfig.json\nChecking the types of a/);
  expect(stdout).toMatch(
    /^loose\.ts:1: no tsconfig includes[^]*\n {2}a: failure-core\n {2}b: failure-core\n\n[^]*equalityTesters[^]*toLog/,
  );
});

test('given paths, it converts what the other files return', async () => {
  const old = `import { errAsync, ok } from 'neverthrow';\nexport const one = () => ok(1), fail = () => errAsync('no');\n`;
  const main = `import { fail, one } from './old.js';\nconsole.log(one()._unsafeUnwrap(), (await Promise.resolve(fail()))._unsafeUnwrapErr());\n`;
  const { migrate, print, read, typeErrors } = project({ 'old.ts': old, 'main.ts': main });
  expect((await migrate('main.ts')).stdout).toContain('.: failure-core failure-compat');
  const once = read('main.ts');
  await migrate('main.ts');
  expect([read('old.ts'), read('main.ts'), await typeErrors(), await print()]).toEqual([
    old,
    once,
    '',
    '1 no\n',
  ]);
});

test('a method of theirs that is named in brackets is listed, and others are not', async () => {
  const { migrate } = project({
    'a.ts': `${SOURCE}ok(1)['match'](String, String);\nok(1)['map'](String);\n'text'['match'](/t/);\n`,
  });
  expect((await migrate()).stdout).toMatch(
    /^a\.ts:3: match is accessed with brackets, so it was not rewritten\na\.ts:3: new type error .*\n\n/,
  );
});
