// Holds the built packages to the lists in api/. Accept a change that you meant with `vitest run tests/api -u`.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { PACKAGES } from './packaging/consumer.ts';
import { releases } from './released/releases.ts';
import { root } from './support/root.ts';

const inPackages = (path) => join(root, 'packages', path);
const BUNDLERS = ['vite', 'esbuild', 'rollup', 'rolldown', 'webpack', 'rspack', 'bun', 'loader', 'jest'];

/** Each entry point. Only those that people import by hand are in the reference. */
const ENTRIES = [
  ...PACKAGES.map((name) => ({ name, path: `${name}/dist/index.d.cts`, isInReference: true })),
  ...['core', 'compat', 'web'].map((name) => ({
    name: `failure-${name}/mini`,
    path: `failure-${name}/dist/mini.d.cts`,
    isInReference: true,
  })),
  { name: 'failure-compat/testing', path: 'failure-compat/dist/testing.d.cts', isInReference: true },
  { name: 'failure-web/response', path: 'failure-web/dist/response.d.cts', isInReference: true },
  ...PACKAGES.map((name) => ({ name: `${name}/compiled`, path: `${name}/dist/compiled.d.cts` })),
  { name: 'eslint-plugin-failure', path: 'eslint-plugin-failure/dist/index.d.ts' },
  ...BUNDLERS.map((tool) => ({
    name: `unplugin-failure/${tool}`,
    path: `unplugin-failure/dist/${tool}.d.ts`,
  })),
];

const program = ts.createProgram(
  ENTRIES.map(({ path }) => inPackages(path)),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const reference = readFileSync(join(root, 'docs/api.md'), 'utf8');

/** A declaration file without its comments, after the chunks that it shares with other entries. */
function declarationsIn(file) {
  const text = ts.createPrinter({ removeComments: true }).printFile(file);
  // The entries of a library share one file, which is listed with the main entry alone.
  if (file.fileName.endsWith('/index.d.cts'))
    return declarationsIn(program.getSourceFile(join(dirname(file.fileName), 'types.d.cts'))) + text;
  const chunk = /from '\.\/([\w-]+-[\w-]{8})\.(c?)js'/.exec(text);
  if (!chunk) return text;
  const shared = program.getSourceFile(join(dirname(file.fileName), `${chunk[1]}.d.${chunk[2]}ts`));
  // A chunk's name holds a hash, which changes with its comments.
  return declarationsIn(shared) + text.replaceAll(chunk[1], 'shared');
}

/** The core's private helpers, which it exports at run time for our other libraries. They are not pinned. */
const isShared = (entry, name) =>
  ['failure-core', 'failure-core/mini'].includes(entry) && name.startsWith('_') && name !== '_clientView';

test('failure-core/mini exports at most 31 private helpers', async () => {
  const names = Object.keys(await import('failure-core/mini'));
  expect(names.filter((name) => isShared('failure-core/mini', name)).length).toBeLessThanOrEqual(31);
});

test.each(['failure-node', 'failure-web'])('%s exports every value and type of the core', (name) => {
  const namesOf = (one) => {
    const file = program.getSourceFile(inPackages(`${one}/dist/index.d.cts`));
    return checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((symbol) => symbol.name);
  };
  expect(namesOf(name)).toEqual(expect.arrayContaining(namesOf('failure-core')));
});

describe.each(ENTRIES)('$name', ({ name, path, isInReference }) => {
  const file = program.getSourceFile(inPackages(path));
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return { name: alias.name, isValue: Boolean(symbol.flags & ts.SymbolFlags.Value), comment };
  });

  test('has the declarations that are checked in', async () => {
    await expect(declarationsIn(file)).toMatchFileSnapshot(join(root, 'api', `${name}.txt`));
  });

  // No flag accepts this away.
  const releasesWithEntry = releases.filter(({ exports }) => name in exports);
  test.each(releasesWithEntry)('still has every export of $commit', ({ exports }) => {
    const { values, types = '' } = exports[name];
    const lacking = (names, among) =>
      names.split(' ').filter((wanted) => wanted && !among.some((one) => one.name === wanted));
    const exportedValues = exported.filter(({ isValue }) => isValue);
    expect([...lacking(values, exportedValues), ...lacking(types, exported)]).toEqual([]);
  });

  test('exports at run time just the values that it declares', async () => {
    const declared = exported.flatMap(({ name, isValue }) => (isValue ? [name] : []));
    // 'module.exports' is no import: it tells Node what `require` gives.
    const names = Object.keys(await import(name)).filter(
      (key) => key !== 'module.exports' && !isShared(name, key),
    );
    expect(names.sort()).toEqual(declared.sort());
  });

  test('has a doc comment on every export', () => {
    expect(exported.filter(({ comment }) => !comment)).toEqual([]);
  });

  if (!isInReference) return;

  test('has each export in the reference', () => {
    expect(
      exported.filter(({ name }) => !new RegExp(`^\\|[^|]*\`${name}\\b|^\`${name}\\(`, 'm').test(reference)),
    ).toEqual([]);
  });
});
