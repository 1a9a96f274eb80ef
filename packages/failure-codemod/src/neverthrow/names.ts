// What the names of failure-core are called in one file.
import ts from 'typescript';
import type { File } from './file.ts';
import { COUNTERPARTS, nameAt, type OurName } from './known.ts';

export const isFrom = (node: ts.Node | undefined, module: string): boolean =>
  node !== undefined && ts.isStringLiteralLike(node) && node.text === module;

/**
 * The failure-core name for a neverthrow name that is imported or exported. It is `undefined` for an alias that a
 * re-export chose.
 */
export function renamed(name: ts.Identifier | ts.StringLiteral, file: File): string | undefined {
  const theirs = nameAt(name, file);
  return theirs === name.text ? COUNTERPARTS[theirs] : undefined;
}

/** What an import is called once it is ours. It keeps an alias, and its old name where the new one is taken. */
export function localOf(specifier: ts.ImportSpecifier, file: File): string {
  const ours = !specifier.propertyName && renamed(specifier.name, file);
  return ours && !file.isTaken(ours) ? ours : specifier.name.text;
}

function bindingsOf(file: File) {
  return file.source.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause, moduleSpecifier }) =>
      importClause?.namedBindings
        ? { bindings: importClause.namedBindings, moduleSpecifier, isTypeOnly: importClause.isTypeOnly }
        : [],
    );
}

/** The name by which the file can use one of our exports at a node. If it has none, an import is added. */
export function use(name: OurName, at: ts.Node, file: File, from = 'failure-core'): string {
  const isVisible = (local: ts.Identifier) =>
    file.checker.resolveName(local.text, at, ts.SymbolFlags.All, false) ===
    file.checker.getSymbolAtLocation(local);
  const isType = /^[A-Z]/.test(name);
  for (const { bindings, moduleSpecifier, isTypeOnly } of bindingsOf(file)) {
    if (isTypeOnly && !isType) continue;
    if (ts.isNamespaceImport(bindings)) {
      const isOurs =
        isFrom(moduleSpecifier, from) || (from === 'failure-core' && isFrom(moduleSpecifier, 'neverthrow'));
      if (isOurs && isVisible(bindings.name)) return `${bindings.name.text}.${name}`;
      continue;
    }
    for (const specifier of bindings.elements) {
      const imported = specifier.propertyName ?? specifier.name;
      const gives = isFrom(moduleSpecifier, from)
        ? imported.text
        : COUNTERPARTS[nameAt(imported, file) ?? ''];
      if (gives !== name || (specifier.isTypeOnly && !isType) || !isVisible(specifier.name)) continue;
      file.kept.add(specifier);
      return localOf(specifier, file);
    }
  }
  const local =
    file.wanted.get(name)?.local ??
    file.fresh(file.isTaken(name) ? `failure${name[0]?.toUpperCase()}${name.slice(1)}` : name);
  file.wanted.set(name, { local, from });
  return local;
}
