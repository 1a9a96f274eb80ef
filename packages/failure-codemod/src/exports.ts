// Compares what a package exports before and after the rewrite, so that a name which its users lose is listed.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { nearest } from './nearest.ts';
import { COUNTERPARTS } from './neverthrow/known.ts';
import type { Workspace } from './workspace.ts';

const ENTRY_FIELDS = ['exports', 'main', 'module', 'browser', 'types', 'typings', 'source', 'publishConfig'];

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

/** Gives the test of whether a file is an entry of its package. Where a build hides its entries, any file may be. */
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

/** Whether each name of a module has a value at run time. The names in a namespace are given as `space.name`. */
function namesOf(module: ts.Symbol, checker: ts.TypeChecker, open: ts.Symbol[] = []): [string, boolean][] {
  const values = new Set(
    checker
      .getTypeOfSymbol(module)
      .getProperties()
      .map(({ name }) => name),
  );
  return checker.getExportsOfModule(module).flatMap((symbol) => {
    const inner = checker.getTypeOfSymbol(symbol).getSymbol();
    const isModule = inner?.declarations?.some(ts.isSourceFile) && inner !== module && !open.includes(inner);
    const members = inner && isModule ? namesOf(inner, checker, [...open, module]) : [];
    return [
      [symbol.name, values.has(symbol.name)],
      ...members.map(([name, isValue]): [string, boolean] => [`${symbol.name}.${name}`, isValue]),
    ];
  });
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

export type Exports = Map<string, { isValue: boolean; line: number }>;

export function exportsOf(source: ts.SourceFile, checker: ts.TypeChecker): Exports {
  const module = checker.getSymbolAtLocation(source);
  const names = module ? namesOf(module, checker) : [];
  return new Map(names.map(([name, isValue]) => [name, { isValue, line: lineOf(name, source, checker) }]));
}

/** What a file no longer exports, by the old line of the statement that did. */
export function lostExports(before: Exports, after: Exports): { line: number; reason: string }[] {
  const byLine = new Map<number, string[]>();
  for (const [name, { isValue, line }] of before) {
    const now = after.get(name);
    if (now && (now.isValue || !isValue)) continue;
    const ours = COUNTERPARTS[name.replace(/.*\./, '')];
    const told = now ? `${name} (now only a type)` : ours ? `${name} (ours is ${ours})` : name;
    byLine.set(line, [...(byLine.get(line) ?? []), told]);
  }
  return [...byLine].map(([line, names]) => ({
    line,
    reason: `the package's users lose ${names.sort().join(', ')}`,
  }));
}
