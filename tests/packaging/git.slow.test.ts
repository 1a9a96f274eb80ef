import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { canRun, executables } from 'failure-runtimes';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { output, run, workspaceTsc } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { BACKTRACES, expectFailure, failingModule } from './consumer.ts';

const { dir, write } = scratch(tmpdir());
const repository = join(dir, 'repository');
const manual = readFileSync(join(root, 'docs/install.md'), 'utf8');

// Packages build in folders whose paths can be too long for a Unix socket, so a build must not open one.
const deep = join(dir, 'a/'.repeat(60));
mkdirSync(deep, { recursive: true });

// A repository of the working tree, so that the test sees what is not yet committed.
beforeAll(async () => {
  const files = await output(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of files.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  const commit =
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test';
  await output(['sh', '-c', commit], { cwd: repository });
});

/** Runs the commands under a heading of docs/install.md in a new project, and gives what they logged. */
async function follow(heading, project, env) {
  const [, commands] = /```sh\n([^]*?)```/.exec(manual.split(`## ${heading}\n`)[1]);
  write(`${project}/package.json`, '{ "private": true }');
  const options = {
    cwd: join(dir, project),
    env: { REPO: `git+file://${repository}`, TMPDIR: deep, ...env },
    timeout: 1_500_000,
  };
  return output(['bash', '-ec', `exec 2>&1\n${commands}`], options);
}

async function expectToRun(project, node, compat) {
  const main = write(`${project}/main.mjs`, failingModule(node, compat));
  expectFailure(await run([executables.node, main], { env: BACKTRACES }));
}

test('npm installs the root, with the packages as subpaths', { timeout: 1_500_000 }, async () => {
  const log = await follow('From git with npm', 'npm', { npm_config_loglevel: 'http' });
  expect(log).not.toMatch(/http.*\/failure(-\w+)?\s/);
  await expectToRun('npm', 'failure/node', 'failure/compat');

  const small = write(
    'npm/small.mjs',
    `import { toLog } from 'failure/compat/mini'; import { Fail } from 'failure/core'; import { bail } from 'failure/web/mini';
    const { error } = bail('no'); console.log(toLog(error).message, error instanceof Fail);`,
  );
  expect(await output([executables.node, small])).toBe('no true\n');

  write(
    'npm/check.mts',
    `import { ok } from 'failure/web/mini'; import type { Result } from 'failure/web'; export const one: Result<number> = ok(1);`,
  );
  await output(
    [executables.node, workspaceTsc, '--noEmit', '--strict', '--module', 'nodenext', 'check.mts'],
    {
      cwd: join(dir, 'npm'),
    },
  );
});

test.runIf(canRun(['Node 24']))('npm 12 installs it only with the flag', { timeout: 1_500_000 }, async () => {
  await output(['npm', 'install', '--prefix', join(dir, 'tools'), '--no-audit', 'npm@12']);
  const PATH = [join(dir, 'tools/node_modules/.bin'), dirname(executables.node24), process.env.PATH].join(
    delimiter,
  );
  write('npm-12/package.json', '{ "private": true }');
  const refused = await run(['bash', '-c', `npm install git+file://${repository}`], {
    cwd: join(dir, 'npm-12'),
    env: { PATH },
  });
  expect(refused.stderr).toContain('EALLOWGIT');
  await follow('From git with npm', 'npm-12', { PATH });
  await expectToRun('npm-12', 'failure/node', 'failure/compat');
});

test('pnpm installs each package by its path', { timeout: 1_500_000 }, async () => {
  const log = await follow('From git with pnpm', 'pnpm', { npm_config_store_dir: deep });
  expect(log).not.toMatch(/unmet peer failure-core/);
  // The store started empty, so its index names all that the builds installed.
  const fetched = readdirSync(join(deep, 'v10/index'), { recursive: true }).join('\n');
  expect(fetched).toMatch(/-tsup@/);
  expect(fetched.match(/-(?:vitest|jest|expect|fast-check|next|workerd|deno|bun)@/g)).toBeNull();
  // A package from the registry would be locked by its version.
  expect(
    readFileSync(join(dir, 'pnpm/pnpm-lock.yaml'), 'utf8').match(/failure-\w+@(git|\d)/g),
  ).not.toContainEqual(expect.stringMatching(/\d$/));
  await expectToRun('pnpm', 'failure-node', 'failure-compat');

  const traced = write(
    'pnpm/traced.mjs',
    `import lint from 'eslint-plugin-failure'; import { backtraceOf, bail } from 'failure-core';
    console.log('must-use' in lint.rules, String(backtraceOf(bail('no').error)).trim());`,
  );
  const command = [executables.node, '--import', 'unplugin-failure/register', traced];
  expect(await output(command, { cwd: join(dir, 'pnpm') })).toMatch(/^true at traced\.mjs:2:\d+$/m);
});
