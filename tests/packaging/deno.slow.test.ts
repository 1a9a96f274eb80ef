// Installs for Deno by the lines of docs/install.md, in a folder that has no node_modules above it.
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { beforeAll, expect, test } from 'vitest';
import { pages } from '../docs/pages.ts';
import { output, run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { pack } from './consumer.ts';

const { dir, write } = scratch(tmpdir());
const here = { cwd: dir, env: { TARBALLS: join(dir, 'tarballs'), NO_COLOR: '1' } };
const deno = (...args) => run([executables.deno, ...args], here);

const PROGRAM = `import { defineFail, err, ok, type Result } from 'failure-core/mini';
import { report } from 'failure-web'; import 'failure-node';
import { toResponse } from 'failure-web/response';
class NoUser extends defineFail('NoUser', (id: number) => 'no user ' + id) {}
const find = (id: number): Result<string, NoUser> => (id ? ok('root') : err(new NoUser(id)));
const error = find(0).unwrapErr();
console.log(report(error), toResponse(error, { status: 404 }).status);
`;

beforeAll(async () => {
  await pack(here.env.TARBALLS, ['failure-core', 'failure-web', 'failure-node', 'failure-compat']);
  const { blocks } = pages.find(({ path }) => path === 'docs/install.md');
  await output(['bash', '-ec', blocks.find(({ body }) => body.includes('deno.json')).body], here);
});

test('a program checks and runs', async () => {
  write('main.ts', PROGRAM);
  expect(await deno('check', 'main.ts')).toMatchObject({ code: 0 });
  expect(await deno('run', 'main.ts')).toMatchObject({ code: 0, stdout: 'no user 0 404\n' });
});

test('so does one on the mini entries', async () => {
  write(
    'small.ts',
    `import { fromPlain, toPlain } from 'failure-compat/mini'; import { ok, toResponse } from 'failure-web/mini';
    const one: number = fromPlain(toPlain(ok(1))).unwrap(); console.log(one, toResponse(one).status);`,
  );
  expect(await deno('check', 'small.ts')).toMatchObject({ code: 0 });
  expect(await deno('run', 'small.ts')).toMatchObject({ code: 0, stdout: '1 500\n' });
});

test('the first does so with the import map of the release 77f0f43 too', async () => {
  write('main.ts', PROGRAM);
  write('released.json', readFileSync(new URL('../released/77f0f43/deno.json', import.meta.url)));
  expect(await deno('check', '--config=released.json', 'main.ts')).toMatchObject({ code: 0 });
  expect(await deno('run', '--config=released.json', 'main.ts')).toMatchObject({
    code: 0,
    stdout: 'no user 0 404\n',
  });
});

test('deno lint and deno fmt leave the vendored packages alone', async () => {
  write('main.ts', PROGRAM);
  expect(await deno('lint')).toMatchObject({ code: 0 });
  expect((await deno('fmt', '--check')).stderr).not.toContain('vendor/');
});

test.each([
  `new NoUser('a');`,
  `const text: number = report(error);`,
  `toResponse(error, { status: '404' });`,
])('deno check refuses %s', async (line) => {
  write('wrong.ts', PROGRAM + line);
  expect(await deno('check', 'wrong.ts')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/is not assignable[^]*wrong\.ts:8:/),
  });
});
