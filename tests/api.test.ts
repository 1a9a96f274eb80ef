// Holds the built packages to the lists in api/. Accept a change that you meant with `vitest run tests/api -u`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { PACKAGES } from './packaging/consumer.ts';
import { releases } from './released/releases.ts';
import { root } from './support/root.ts';

const declarationsOf = (name) => join(root, 'packages', name, 'dist/index.d.cts');
const program = ts.createProgram(PACKAGES.map(declarationsOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const reference = readFileSync(join(root, 'docs/api.md'), 'utf8');

describe.each(PACKAGES)('%s', (name) => {
  const file = program.getSourceFile(declarationsOf(name));
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return { name: alias.name, isValue: Boolean(symbol.flags & ts.SymbolFlags.Value), comment };
  });

  test('has the declarations that are checked in', async () => {
    const text = ts.createPrinter({ removeComments: true }).printFile(file);
    await expect(text).toMatchFileSnapshot(join(root, 'api', `${name}.txt`));
  });

  // No flag accepts this away.
  test.each(releases)('still has every export of $commit', ({ exports }) => {
    const { values = '', types = '' } = exports[name] ?? {};
    const lacking = (names, among) =>
      names.split(' ').filter((wanted) => wanted && !among.some((one) => one.name === wanted));
    const exportedValues = exported.filter(({ isValue }) => isValue);
    expect([...lacking(values, exportedValues), ...lacking(types, exported)]).toEqual([]);
  });

  test('exports at run time just the values that it declares', async () => {
    const declared = exported.flatMap(({ name, isValue }) => (isValue ? [name] : []));
    expect(Object.keys(await import(name)).sort()).toEqual(declared.sort());
  });

  test('has a doc comment on every export, and each in the reference', () => {
    expect(exported.filter(({ comment }) => !comment)).toEqual([]);
    expect(
      exported.filter(({ name }) => !new RegExp(`^\\|[^|]*\`${name}\\b|^\`${name}\\(`, 'm').test(reference)),
    ).toEqual([]);
  });
});
