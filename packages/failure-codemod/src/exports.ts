// Compares what a package exports before and after the rewrite, to list the names that are gone or behave differently.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { nearest } from './nearest.ts';
import { COUNTERPARTS, differenceOf, nameOfSymbol } from './neverthrow/known.ts';
import type { Workspace } from './workspace.ts';

const ENTRY_FIELDS = ['exports', 'main', 'module', 'browser', 'types', 'typings', 'source', 'publishConfig'];

const HOLDERS = ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.ValueModule | ts.SymbolFlags.Class;

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

/** Returns the test of whether a file is an entry of its package. Where a build hides its entries, any file may be. */
export function entryTest(workspace: Workspace): (path: string) => boolean {
  const known = new Map<string, (string | undefined)[]>();
  function entriesOf(manifest: string): (string | undefined)[] {
    const fields = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')) as Record<
      string,
      unknown
    >;
    const targets = ENTRY_FIELDS.flatMap((field) => stringsIn(fields[field]));
    const scripts = targets.filter((target) =>
      /\.[cm]?[jt]sx?$|\*$|(?:^|\/)(?:index|main|dist|lib)$/.test(target),
    );
    // A package with a name and no entry can be imported by any path.
    if (targets.length === 0) return fields.name && !fields.private ? [undefined] : [];
    return scripts
      .map((target) => join(dirname(manifest), target))
      .map((path) => (workspace.ownerOf(path) ? path : workspace.sourceOf(path)));
  }
  return (path) => {
    const manifest = nearest('package.json', path);
    if (!manifest) return false;
    const entries = known.get(manifest) ?? entriesOf(manifest);
    known.set(manifest, entries);
    return entries.includes(path) || entries.includes(undefined);
  };
}

interface Exported {
  /** Whether it has a value at run time. */
  readonly isValue: boolean;
  /** Its counterpart and how that differs, if it holds a function of neverthrow that ours does not match. */
  readonly difference: string | undefined;
}

/** The names of a module. Those in a namespace, an object or a class's static side are written `space.name`. */
function namesOf(module: ts.Symbol, checker: ts.TypeChecker, open: ts.Symbol[] = []): [string, Exported][] {
  const differenceIn = (symbol: ts.Symbol) =>
    differenceOf(nameOfSymbol(checker.getTypeOfSymbol(symbol).getSymbol(), checker));
  const values = new Set(
    checker
      .getTypeOfSymbol(module)
      .getProperties()
      .map(({ name }) => name),
  );

  function membersOf(symbol: ts.Symbol): [string, Exported][] {
    const type = checker.getTypeOfSymbol(symbol);
    const inner = type.getSymbol();
    if (!inner || inner === module || open.includes(inner)) return [];
    if (inner.declarations?.some(ts.isSourceFile)) return namesOf(inner, checker, [...open, module]);
    const isOwnHolder = inner.flags & HOLDERS && nameOfSymbol(inner, checker) === undefined;
    return (isOwnHolder ? type.getProperties() : []).map((member) => [
      member.name,
      { isValue: true, difference: differenceIn(member) },
    ]);
  }

  return checker
    .getExportsOfModule(module)
    .flatMap((symbol) => [
      [symbol.name, { isValue: values.has(symbol.name), difference: differenceIn(symbol) }],
      ...membersOf(symbol).map(([name, member]): [string, Exported] => [`${symbol.name}.${name}`, member]),
    ]);
}

/** The line of the statement that exports a name, by itself or with `export *`. */
function lineOf(name: string, source: ts.SourceFile, checker: ts.TypeChecker): number {
  const [outer = name] = name.split('.');
  const exportsIt = (node: ts.Node | undefined) => {
    const module = node && checker.getSymbolAtLocation(node);
    return module && checker.tryGetMemberInModuleExports(outer, module);
  };
  const node =
    exportsIt(source)?.declarations?.find((one) => one.getSourceFile() === source) ??
    source.statements.find(
      (one) => ts.isExportDeclaration(one) && !one.exportClause && exportsIt(one.moduleSpecifier),
    );
  return source.getLineAndCharacterOfPosition(node?.getStart() ?? 0).line + 1;
}

export type Exports = Map<string, Exported & { line: number }>;

export function exportsOf(source: ts.SourceFile, checker: ts.TypeChecker): Exports {
  const module = checker.getSymbolAtLocation(source);
  const names = module ? namesOf(module, checker) : [];
  return new Map(
    names.map(([name, exported]) => [name, { ...exported, line: lineOf(name, source, checker) }]),
  );
}

/** What a file no longer exports, by the old line of the statement that did. */
export function lostExports(before: Exports, after: Exports): { line: number; reason: string }[] {
  const byLine = new Map<number, string[]>();
  for (const [name, { isValue, line }] of before) {
    const now = after.get(name);
    if (now && (now.isValue || !isValue)) continue;
    const ours = COUNTERPARTS[name.replace(/.*\./, '')];
    const told = now ? `${name} (now only a type)` : ours ? `${name} (now ${ours})` : name;
    byLine.set(line, [...(byLine.get(line) ?? []), told]);
  }
  return [...byLine].map(([line, names]) => ({
    line,
    reason: `the package no longer exports ${names.sort().join(', ')}`,
  }));
}

/** The names that a file still exports, but that now behave differently for callers outside the project. */
export function changedExports(before: Exports, after: Exports): { line: number; reason: string }[] {
  return [...before].flatMap(([name, { difference, line }]) =>
    difference && after.has(name) ? { line, reason: `the export ${name} is now ${difference}` } : [],
  );
}
