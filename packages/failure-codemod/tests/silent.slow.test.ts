// The codemod changes nothing without a word, and writes no more than a person would.
import { expect, test } from 'vitest';
import { project } from './support.ts';

const manifest = (fields) => JSON.stringify({ name: 'sdk', type: 'module', ...fields });
const USES = `import { ok } from 'neverthrow';\nexport const one = ok(1);\n`;

test.each([
  ['by name', `export { ok, safeTry } from 'neverthrow';`, /lose safeTry \(ours is gen\)\n/],
  [
    'through another file',
    `export * from './inner.js';`,
    /lose Err \(now only a type\).*fromPromise \(ours is attemptAsync\)/,
  ],
  ['in a namespace', `export * as results from 'neverthrow';`, /lose .*results\.safeTry/],
  [
    'after an import',
    `import { Result } from 'neverthrow'; export { Result };`,
    /lose Result \(now only a type\)\n/,
  ],
])('a name that the entry exports %s is listed when it is lost', async (_, text, listed) => {
  const { migrate } = project({
    'package.json': manifest({ exports: './dist/index.js' }),
    'src/index.ts': `\n${text}`,
    'src/inner.ts': `export * from 'neverthrow';`,
  });
  const { stdout } = await migrate();
  expect(stdout).toMatch(/^src\/index\.ts:2: .*\n\n.* 1 place/);
  expect(stdout).toMatch(listed);
});

test('names that are kept are not listed, and `export *` adds none that clash', async () => {
  const { migrate, read, typeErrors } = project({
    'package.json': manifest({ exports: './index.ts' }),
    'index.ts': `export { ok, type Result, safeTry as run } from 'neverthrow';`,
    'inner.ts': `export * from 'neverthrow';\nexport * from './own.js';`,
    'own.ts': 'export class Context {}',
  });
  expect((await migrate()).stdout).toContain('0 places');
  expect([read('inner.ts').includes('export { type AsyncResult, '), await typeErrors()]).toEqual([true, '']);
});

test('--project leaves a nested package alone, unless that is named too', async () => {
  const { migrate, read } = project({
    'a.ts': USES,
    'web/package.json': manifest(),
    'web/tsconfig.json': '{}',
    'web/b.ts': USES,
  });
  expect((await migrate('-p', '.')).stderr).toContain('Passing over web');
  expect([read('a.ts') === USES, read('web/b.ts')]).toEqual([false, USES]);
  await migrate('-p', '.', '-p', 'web');
  expect(read('web/b.ts')).toContain('failure-core');
});

test.each([
  ['4.9.5', 1],
  ['5.3.3', 1],
  ['5.4.2', 0],
  ['7.0.0', 0],
])('on TypeScript %s it exits %i', async (version, expected) => {
  const { migrate, read } = project({
    'a.ts': USES,
    'node_modules/typescript/package.json': JSON.stringify({ version }),
  });
  const { code, stderr } = await migrate();
  expect([code, read('a.ts') === USES, stderr.includes('TypeScript 5.4')]).toEqual([
    expected,
    code === 1,
    code === 1,
  ]);
});

test('of several casts, only the one that is needed is written', async () => {
  const { migrate, read, typeErrors } = project({
    'a.ts': `import { fromPromise, ok } from 'neverthrow';
      export const needless = ok<number, never>(1).map((n) => n);
      export const needed = ok<number, string>(1).mapErr((error) => error.length);
      export const typed = (json: Promise<any>) => fromPromise<number, string>(json, String).map((n) => n.toFixed());`,
  });
  await migrate();
  expect([
    read('a.ts')
      .split('\n')
      .map((line) => / as /.test(line)),
    await typeErrors(),
  ]).toEqual([[false, false, true, false], '']);
  expect(read('a.ts')).toContain('(value): number => value');
});

test('andThrough of one call is written short, and keeps its value', async () => {
  const { migrate, print, read } = project({
    'main.ts': `import { ok, okAsync } from 'neverthrow';
      const one = await okAsync(1).andThrough((n) => okAsync(n + 1)).andThrough(() => ok('x')).andThrough((n) => ok(n++));
      console.log(one._unsafeUnwrap());`,
  });
  await migrate();
  expect(read('main.ts')).toContain(
    `.andThen((n) => okAsync(n + 1).map(() => n)).andThen((value) => ok('x').map(() => value))`,
  );
  expect(await print()).toBe('1\n');
});
