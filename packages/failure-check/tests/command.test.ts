import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { executables } from '../../../tests/runtimes/index.ts';
import { expect, test } from 'vitest';
import { CHECK_SCRIPT } from '../../../tests/support/check.ts';
import { run, runOnTerminal } from '../../../tests/support/run.ts';
import { DROPS, project, SAVE } from './support.ts';

const withFile = (text, name = 'a.ts') => project({ 'tsconfig.json': {}, [name]: text });

test('a problem has its place, message and rule, and exits 1', async () => {
  expect(await withFile(`${SAVE}\n/* é😀 */ save();`).check()).toEqual({
    code: 1,
    stdout: expect.stringMatching(
      /^a\.ts:2:11 {2}This result is dropped.*`void`.* {2}must-use\n1 problem in 1 file\.\n$/,
    ),
    stderr: '',
  });
});

test("the project's own type errors are ignored, and an import without types is named", async () => {
  const { check } = withFile(`import { x } from 'gone'; import './a.css'; const n: number = 'a';`);
  expect(await check()).toEqual({
    code: 0,
    stdout: '0 problems in 1 file.\n',
    stderr: expect.stringMatching(/1 import.*: gone\n$/),
  });
});

test.each([
  ['no config', { 'a.ts': DROPS }, [], /no tsconfig\.json/],
  ['no files', { 'tsconfig.json': {} }, [], /No tsconfig includes a source file/],
  ['a broken config', { 'tsconfig.json': '{ "a": ', 'a.ts': '' }, [], /tsconfig\.json: /],
  ['a missing base', { 'tsconfig.json': { extends: './gone.json' }, 'a.ts': '' }, [], /gone\.json/],
  ['a missing file', { 'tsconfig.json': { files: ['a.ts', 'b.ts'] }, 'a.ts': '' }, [], /b\.ts/],
  [
    'a path outside the project',
    { 'tsconfig.json': { files: ['a.ts'] }, 'a.ts': '', 'b.ts': DROPS },
    ['a.ts', 'b.ts'],
    /b\.ts: No tsconfig includes/,
  ],
  [
    'a package that is not installed',
    { 'tsconfig.json': {}, 'a.ts': `export * from 'failure-node';` },
    [],
    /imports failure-node/,
  ],
  ['an unknown format', { 'tsconfig.json': {}, 'a.ts': '' }, ['--format', 'xml'], /Unknown format: xml/],
  ['a missing path', { 'tsconfig.json': {}, 'a.ts': '' }, ['b.md'], /b\.md does not exist/],
  ['an unknown flag', { 'tsconfig.json': {}, 'a.ts': '' }, ['--fix'], /Usage/],
])('with %s it exits 2 and says why', async (_, files, args, reason) => {
  expect(await project(files).check(...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(reason),
  });
});

test('a comment silences the rules that it names, and text that looks like one does not', async () => {
  const lines = [
    SAVE,
    '// failure-check-disable-next-line must-use -- it is only a cache',
    'save();',
    'save(); // failure-check-disable-line',
    'save(); /* eslint-disable-line no-console, failure/must-use */',
    '/* eslint-disable failure/must-use */ save();',
    '/* eslint-enable */ save();',
    'save(); // eslint-disable-line no-console',
    'save(); String("// failure-check-disable-line");',
    'save(); String(`${1} /* failure-check-disable-line */`);',
    'void save();',
  ];
  expect(await withFile(lines.join('\r\n')).places()).toEqual([7, 8, 9, 10].map((line) => `a.ts:${line}`));
});

test('a path stays text in every format', async () => {
  const name = 'a,b:%\n::warning::\x1b.ts';
  const { check, places } = withFile(DROPS, name);
  expect(await places()).toEqual([`${name}:2`]);
  expect((await check()).stdout).toContain('a,b:%\\u000a::warning::\\u001b.ts:2:1');
  expect((await check('--format', 'github')).stdout).toMatch(
    /^::error file=a%2Cb%3A%25%0A%3A%3Awarning%3A%3A\\u001b\.ts,line=2,col=1,endLine=2,endColumn=7,title=must-use::This .*\n1 problem/,
  );
});

test.each([
  ['', 'api/a.ts'],
  ['link', 'api/a.ts'],
  ['elsewhere', 'a.ts'],
])('with the workspace of GitHub at "%s", an annotation names %s', async (workspace, path) => {
  const { folder, link } = project({ 'api/tsconfig.json': {}, 'api/a.ts': DROPS });
  link('link', '.');
  const options = { cwd: join(folder, 'api'), env: { GITHUB_WORKSPACE: join(folder, workspace) } };
  const { stdout } = await run([process.execPath, CHECK_SCRIPT, '--format', 'github'], options);
  expect(stdout).toContain(`::error file=${path},line=2,`);
});

test.each([
  ['another TypeScript', { 'node_modules/typescript/package.json': { version: '5.9.3' } }, 'found 5.9.3'],
  ['no TypeScript', {}, 'found none'],
])('installed with %s, it says so and exits 2', async (_, files, reason) => {
  const { folder } = project({ 'tsconfig.json': {}, 'a.ts': DROPS, ...files });
  const installed = join(folder, 'node_modules/failure-check');
  for (const name of ['dist', 'package.json'])
    cpSync(join(dirname(CHECK_SCRIPT), '..', name), join(installed, name), { recursive: true });
  const { code, stderr } = await run([process.execPath, join(installed, 'dist/cli.js')], { cwd: folder });
  expect([code, stderr]).toEqual([2, expect.stringMatching(new RegExp(`${reason}.*\\n.*"overrides"`))]);
});

test('a terminal is shown progress', async () => {
  const { stdout } = await runOnTerminal([process.execPath, CHECK_SCRIPT], { cwd: withFile(SAVE).folder });
  expect(stdout).toContain('0 checked, now a.ts');
});

test.each([
  ['Deno', [executables.deno, 'run', '-A']],
  ['Bun', [executables.bun]],
])('under %s it says to use Node', async (_, command) => {
  const { code, stderr } = await run([...command, CHECK_SCRIPT], { cwd: withFile(DROPS).folder });
  expect([code, stderr]).toEqual([2, expect.stringContaining('npx failure-check')]);
});
