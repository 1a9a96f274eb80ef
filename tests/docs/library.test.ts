// What docs/libraries.md promises of the compiler and the editor.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { namedBlocks } from './pages.ts';

const { write } = scratch();
const options = { strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] };

test('the library compiles under isolatedDeclarations', () => {
  const file = write('ports.ts', namedBlocks('docs/libraries.md')['ports.ts']);
  const program = ts.createProgram([file], { ...options, declaration: true, isolatedDeclarations: true });
  expect(
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)).map(({ messageText }) => messageText),
  ).toEqual([]);
});

test('the doc comment of a variant is found where the variant is used', () => {
  const file = write(
    'enum.ts',
    `import { defineEnum } from 'failure-core/mini';
    const Io = defineEnum('Io', {
      /** The disk is full. */
      Full: 'full',
    });
    Io.Full;`,
  );
  const program = ts.createProgram([file], options);
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(program.getSourceFile(file).statements.at(-1).expression);
  expect(ts.displayPartsToString(symbol.getDocumentationComment(checker))).toBe('The disk is full.');
});
