import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { executables } from 'failure-runtimes';
import { expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { run, workspaceTsc } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { tool } from './consumer.ts';

const { dir, write } = scratch();
const sample = readFileSync(new URL('samples/matchers.ts', import.meta.url), 'utf8');
const start = (folder, ...command) =>
  run([executables.node, ...command], { cwd: join(dir, folder), env: { NO_COLOR: '1' } });

test('the matchers and testers pass in vitest', async () => {
  write('vitest/sample.spec.ts', sample);
  write('vitest/vitest.config.js', 'export default { test: { globals: true } };');
  const { code, stdout, stderr } = await start('vitest', join(root, 'node_modules/vitest/vitest.mjs'), 'run');
  expect([code, /Tests +6 passed/.test(stdout)], stdout + stderr).toEqual([0, true]);
});

test('and in Jest', async () => {
  write('jest/sample.spec.js', transformSync(sample, { loader: 'ts', format: 'cjs' }).code);
  write('jest/package.json', '{ "jest": { "transform": {} } }');
  const { code, stderr } = await start('jest', tool('jest/bin/jest.js'), '--no-cache');
  expect([code, /Tests: +6 passed, 6 total/.test(stderr)], stderr).toEqual([0, true]);
});

test('and in bun test', async () => {
  write('bun/sample.spec.ts', sample);
  const { code, stderr } = await run([executables.bun, 'test'], {
    cwd: join(dir, 'bun'),
    env: { NO_COLOR: '1' },
  });
  expect([code, / 6 pass/.test(stderr)], stderr).toEqual([0, true]);
});

test.each([
  ['vitest', `import { expect, test } from 'vitest';`, []],
  ['@jest/globals', `import { expect, test } from '@jest/globals';`, []],
  ['@types/jest', '', ['jest']],
  ['bun:test', `import { expect, test } from 'bun:test';`, ['bun-types']],
])('they have types for %s', async (_, imports, types) => {
  const misuse = '// @ts-expect-error one value at most\nexpect(ok(1)).toBeOk(1, 2);';
  const files = [write('types/sample.mts', `${imports}\n${sample}\n${misuse}`)];
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types };
  const project = write('types/tsconfig.json', JSON.stringify({ compilerOptions, files }));
  expect(await start('types', workspaceTsc, '-p', project)).toMatchObject({ code: 0, stdout: '' });
});
