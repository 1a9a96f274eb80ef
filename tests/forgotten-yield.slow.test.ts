// Takes each `yield*` out of examples/service in turn. The compiler or the lint must object every time.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { lint } from './support/lint.ts';
import { root } from './support/root.ts';
import { scratch } from './support/scratch.ts';

const service = join(root, 'examples/service');
const sources = readdirSync(service)
  .filter((name) => name.endsWith('.ts') && !name.includes('.test.'))
  .map((name) => ({ name, text: readFileSync(join(service, name), 'utf8') }));
const { dir, write } = scratch(join(root, 'examples/.scratch'));

/** A copy of the service in which one file has another text. */
const copy = (folder, changed) =>
  sources.map(({ name, text }) => write(join(folder, name), name === changed?.name ? changed.text : text));

const intact = copy('intact');
const variants = sources.flatMap(({ name, text }) =>
  [...text.matchAll(/yield\* /g)].flatMap(({ index }) =>
    ['', 'await '].map((instead) => ({
      place: `${name}:${text.slice(0, index).split('\n').length}`,
      instead: instead || 'nothing',
      files: copy(`${name}-${index}-${instead.trim()}`, {
        name,
        text: text.slice(0, index) + instead + text.slice(index + 7),
      }),
    })),
  ),
);
const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'examples/tsconfig.json'), {}, ts.sys);
const program = ts.createProgram([...intact, ...variants.flatMap(({ files }) => files)], options);

const objectionsTo = async (files) => [
  ...files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ code }) => `TS${code}`),
  ),
  ...(await lint(dir, files, { programs: [program] })),
];

test('nothing objects to the service as it is', async () => {
  expect([await objectionsTo(intact), variants.length > 20]).toEqual([[], true]);
});

test.each(variants)('something objects to $instead in place of the yield* at $place', async ({ files }) => {
  expect(await objectionsTo(files)).not.toEqual([]);
});
