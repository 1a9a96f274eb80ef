// The codemod lists every change of behaviour, and writes no more than a person would.
import { expect, test } from 'vitest';
import { project } from './support.ts';

const manifest = (fields) => JSON.stringify({ name: 'sdk', type: 'module', ...fields });
const USES = `import { ok } from 'neverthrow';\nexport const one = ok(1);\n`;

test.each([
  ['by name', `export { ok, safeTry } from 'neverthrow';`, /no longer exports safeTry \(now gen\)\n/],
  [
    'through another file',
    `export * from './inner.js';`,
    /no longer exports Err \(now only a type\).*fromPromise \(now attemptAsync\)/,
  ],
  ['in a namespace', `export * as results from 'neverthrow';`, /no longer exports .*results\.safeTry/],
  [
    'after an import',
    `import { Result } from 'neverthrow'; export { Result };`,
    /no longer exports Result \(now only a type\)\n/,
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
    'index.ts': `export { ok, type Result, err as failed } from 'neverthrow';`,
    'inner.ts': `export * from 'neverthrow';\nexport * from './own.js';`,
    'own.ts': 'export class Context {}',
  });
  expect((await migrate()).stdout).toContain('0 places');
  expect([read('inner.ts').includes('export { type AsyncResult, '), await typeErrors()]).toEqual([true, '']);
});

test('a public name that now behaves differently is listed, however it is exported', async () => {
  const lines = [
    `import { fromPromise, fromThrowable, ok, Result, ResultAsync, safeTry } from 'neverthrow';`,
    `export { fromThrowable as guard, fromSafePromise as lift } from 'neverthrow';`,
    `export * from './inner.js';`,
    'export { safeTry as run };',
    'export const wrap = Result.fromThrowable;',
    'export const { combine } = ResultAsync;',
    'export const typed: (run: () => number) => unknown = fromThrowable;',
    'export namespace tools { export const safely = fromPromise; }',
    'export default { catching: ResultAsync.fromThrowable };',
    'export const success = ok, every = Result.combine, parse = fromThrowable(JSON.parse);',
  ];
  const { stdout } = await project({
    'package.json': manifest({ exports: './index.ts' }),
    'index.ts': lines.join('\n'),
    'inner.ts': `export { fromAsyncThrowable as guardAsync } from 'neverthrow';`,
    'private.ts': `export { fromThrowable as hidden } from 'neverthrow';`,
  }).migrate('--dry-run');
  const notes = Array.from(stdout.matchAll(/^\w+\.ts:(.*?), which/gm), (match) => match[1]);
  expect(notes.sort()).toEqual([
    '2: the export guard is now attemptFn',
    '2: the export lift is now asyncResult',
    '3: the export guardAsync is now attemptAsyncFn',
    '4: the export run is now gen',
    '5: the export wrap is now attemptFn',
    '6: the export combine is now allAsync',
    '7: fromThrowable is used as a value, and is now attemptFn',
    '8: the export tools.safely is now attemptAsync',
    '9: ResultAsync.fromThrowable is used as a value, and is now attemptAsyncFn',
    '9: the export default.catching is now attemptAsyncFn',
  ]);
});

test('--project leaves a nested package alone, unless that is named too', async () => {
  const { migrate, read } = project({
    'a.ts': USES,
    'web/package.json': manifest(),
    'web/tsconfig.json': '{}',
    'web/b.ts': USES,
  });
  expect((await migrate('-p', '.')).stderr).toContain('Skipping web');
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

test('andThrough keeps its value however the callback reassigns its parameter', async () => {
  const writes = [
    '[n] = [2]',
    '[[n = 3]] = [[2]]',
    '[...n] = [2]',
    '({ n } = { n: 2 })',
    '({ a: n } = { a: 2 })',
    '({ ...n } = { a: 2 })',
    '(n as number) = 2',
    'n!++',
    '(() => { for (n of [2]); })()',
    '(() => { for (n in { a: 1 }); })()',
  ];
  const reads = ['n === 1', '[n]', '({ n })', '-n'];
  const line = (code) => `console.log(ok<any>(1).andThrough((n) => ok(${code}))._unsafeUnwrap());`;
  const { migrate, print, read } = project({
    'main.ts': [`import { ok } from 'neverthrow';`, ...writes.map(line), ...reads.map(line)].join('\n'),
  });
  await migrate();
  expect(await print()).toBe('1\n'.repeat(writes.length + reads.length));
  expect(read('main.ts').split('.map(() => n)')).toHaveLength(reads.length + 1);
});
