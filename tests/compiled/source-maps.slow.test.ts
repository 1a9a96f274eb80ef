// A native stack names the same file and line with the step as without it, whatever the map of an earlier tool is like.
import { executables } from 'failure-runtimes';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { align } from '../../packages/unplugin-failure/src/input/align.ts';
import { output, REGISTER, tsx } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();
const SOURCE = `import { backtraceOf, bail } from 'failure-core';
${'interface A {}\n'.repeat(5)}const load = () => bail('no');
console.log(new Error().stack?.split('\\n')[1]);
console.log(backtraceOf(load().error)?.frames[0].file);`;
const transpile = (source, options) =>
  ts.transpileModule(source, {
    fileName: 'app.mts',
    compilerOptions: { module: 'esnext', target: 'es2022', ...options },
  });

test.each([
  ['a source that is not deployed', { sources: ['src/app.ts'] }, '', 'src/app.ts'],
  ['a webpack:// source', { sources: ['webpack://shop/src/app.ts'] }, '', 'webpack://shop/src/app.ts'],
  [
    'a URL as sourceRoot',
    { sourceRoot: 'https://example.test/src/' },
    '',
    'https://example.test/src/app.mts',
  ],
  ['an escaped space', { sources: ['my%20app.ts'] }, '', 'my app.ts'],
  ['a comment after the map', {}, '\n//# debugId=85314830-023f-4cf1-a267-535f4e37bb17\n', 'app.mts'],
])('with %s', async (_, members, after, file) => {
  const { outputText, sourceMapText } = transpile(SOURCE, { sourceMap: true });
  write('app.mjs', outputText + after);
  write('app.mjs.map', JSON.stringify({ ...JSON.parse(sourceMapText), ...members }));
  const linesWith = async (flags) =>
    (await output([executables.node, '--enable-source-maps', ...flags, 'app.mjs'], { cwd: dir })).split('\n');
  const [[native], compiled] = [await linesWith([]), await linesWith(REGISTER)];
  expect(compiled).toEqual([native, file, '']);
});

test('with no map, each call of a long file is still found where it was written', () => {
  const parts = Array.from(
    { length: 3000 },
    (_, n) => `interface T${n} { a: 1 }\nexport const f${n} = (x: T${n}): T${n} => load(x, ${n});`,
  );
  const written = parts.join('\n');
  const generated = transpile(written).outputText;
  const callsIn = (text) => Array.from(text.matchAll(/load\(/g), ({ index }) => index);
  const offsets = align(generated, written);
  expect(callsIn(generated).map((offset) => offsets.get(offset))).toEqual(callsIn(written));
});

test('under tsx, a function that shadows its own variable keeps its name', async () => {
  write(
    'names.mts',
    `import { backtraceOf, bail, genFn } from 'failure-core';
    const main = genFn(function* main() { function main() { return bail('no'); } return yield* main(); });
    console.log(backtraceOf(main().error).frames.map((frame) => frame.function).join());`,
  );
  expect(await output([...tsx, ...REGISTER, 'names.mts'], { cwd: dir })).toBe('main,main\n');
});
