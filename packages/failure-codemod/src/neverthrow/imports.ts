// Rewrites import and export lists, once it is known which names are still used.
import ts from 'typescript';
import { type File, isPropertyName, type Wanted } from './file.ts';
import { COUNTERPARTS, isTheirFile, isTypeName, nameAt } from './known.ts';
import { isFrom, localOf, renamed } from './names.ts';

const entry = (name: string, local: string, hasType: boolean) =>
  `${hasType ? 'type ' : ''}${name}${name === local ? '' : ` as ${local}`}`;

function isStillUsed(specifier: ts.ImportSpecifier, file: File): boolean {
  const uses = (file.names.get(specifier.name.text) ?? []).filter(
    (one) => one.parent !== specifier && !isPropertyName(one),
  );
  const isTheImport = (one: ts.Identifier) =>
    nameAt(one, file) !== undefined || ts.isShorthandPropertyAssignment(one.parent);
  return (
    file.kept.has(specifier) ||
    uses.length === 0 ||
    uses.some((one) => !file.dropped.has(one) && isTheImport(one))
  );
}

function removeEntry(specifier: ts.ImportSpecifier, kept: ts.Node[], file: File): void {
  const list = specifier.parent.elements;
  const index = list.indexOf(specifier);
  const [previous, next] = [list[index - 1], list[index + 1]];
  const isBeforeKept = kept.some(({ pos }) => pos > specifier.pos);
  if (next && isBeforeKept) file.remove(specifier.getStart(), next.getStart());
  else if (previous) file.remove(previous.end, specifier.end);
}

/** Rewrites one list. `added` joins it. */
function rewriteImport(
  declaration: ts.ImportDeclaration,
  list: ts.NamedImports,
  added: string[],
  file: File,
): void {
  const isTypeOnly = list.parent.isTypeOnly;
  const theirs = (specifier: ts.ImportSpecifier) => nameAt(specifier.propertyName ?? specifier.name, file);
  const kept = list.elements.filter((specifier) => {
    const name = COUNTERPARTS[theirs(specifier) ?? ''];
    if (!name) return true;
    const isUsed = isStillUsed(specifier, file);
    if (!file.isJavaScript || !isTypeName(name)) return isUsed;
    // neverthrow's result types are classes, and ours are only types, so a JavaScript file can import ours only in a
    // doc comment.
    if (isUsed) file.wanted.set(name, { local: localOf(specifier, file), from: 'failure-core' });
    return false;
  });
  const [first] = list.elements;
  if (!first) return;
  if (kept.length === 0 && added.length === 0) {
    const lineEnd = /^[ \t]*\r?\n/.exec(file.source.text.slice(declaration.end))?.[0].length ?? 0;
    if (isFrom(declaration.moduleSpecifier, 'neverthrow'))
      return file.remove(declaration.getStart(), declaration.end + lineEnd);
    // The user's own module may have effects, so its import stays.
    return void file.text.update(list.getStart(), list.end, '{}');
  }

  const last = kept.at(-1) ?? first;
  const separator = `,${/\r?\n[ \t]*$/.exec(file.source.text.slice(first.pos, first.getStart()))?.[0] ?? ' '}`;
  for (const specifier of list.elements) {
    const name = theirs(specifier);
    if (!kept.includes(specifier)) {
      if (specifier === last) file.replace(specifier, added.shift() ?? '');
      else removeEntry(specifier, [...kept, last], file);
    } else if (name) {
      const imported = specifier.propertyName ?? specifier.name;
      const hasType = specifier.isTypeOnly || (!isTypeOnly && isTypeName(COUNTERPARTS[name] ?? ''));
      file.replace(
        specifier,
        entry(renamed(imported, file) ?? imported.getText(), localOf(specifier, file), hasType),
      );
    }
  }
  file.text.appendLeft(last.end, added.map((name) => separator + name).join(''));
}

export function rewriteExport(specifier: ts.ExportSpecifier, file: File): void {
  const given = specifier.propertyName ?? specifier.name;
  const theirs = nameAt(given, file);
  if (!theirs) return;
  const { isTypeOnly, moduleSpecifier } = specifier.parent.parent;
  const local = moduleSpecifier
    ? undefined
    : file.checker.getExportSpecifierLocalTargetSymbol(specifier)?.declarations?.[0];
  const from =
    local && ts.isImportSpecifier(local) ? localOf(local, file) : (renamed(given, file) ?? given.getText());
  const to = specifier.name.text === theirs ? (COUNTERPARTS[theirs] ?? theirs) : specifier.name.getText();
  const text = entry(
    from,
    to,
    specifier.isTypeOnly || (!isTypeOnly && isTypeName(COUNTERPARTS[theirs] ?? '')),
  );
  if (text !== specifier.getText()) file.replaceRange(specifier.getStart(), specifier.end, text);
}

/**
 * `export * from 'neverthrow'` becomes a list of the counterparts. All of our names would swell a package's API, and
 * clash with its own.
 */
export function rewriteStarExport(node: ts.ExportDeclaration, file: File): void {
  const { checker, source } = file;
  const module = checker.getSymbolAtLocation(source);
  const star = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.AsteriskToken);
  if (!module || !star || !isFrom(node.moduleSpecifier, 'neverthrow')) return;
  const exported = checker.getExportsOfModule(module);
  const isTheirs = (symbol: ts.Symbol) =>
    symbol.declarations?.some((one) => isTheirFile(one.getSourceFile()));
  const own = exported.filter((symbol) => !isTheirs(symbol)).map(({ name }) => name);
  const names = exported
    .filter(isTheirs)
    .flatMap(({ name }) => COUNTERPARTS[name] ?? [])
    .filter((name) => !own.includes(name) && !(file.isJavaScript && isTypeName(name)))
    .sort()
    .map((name) => entry(name, name, !node.isTypeOnly && isTypeName(name)));
  file.replace(star, `{ ${names.join(', ')} }`);
}

/** The compiler takes every file of a Node project for a module, so the syntax has to tell. */
function isCommonJs({ source, isJavaScript }: File): boolean {
  const isModuleSyntax = (node: ts.Statement) => /^(?:import\b(?!\s*[(.])|export\b)/.test(node.getText());
  return (
    isJavaScript &&
    source.impliedNodeFormat !== ts.ModuleKind.ESNext &&
    !source.statements.some(isModuleSyntax)
  );
}

/** Renames a type in `@import { ResultAsync } from 'neverthrow'`. */
export function rewriteCommentImport(specifier: ts.ImportSpecifier, file: File): void {
  const ours = renamed(specifier.propertyName ?? specifier.name, file);
  if (ours) file.replace(specifier, entry(ours, localOf(specifier, file), false));
}

/** Adds a statement that imports some names, in the manner of the file. */
function addStatement(wanted: [string, Wanted][], from: string, file: File): void {
  const { source } = file;
  const imports = source.statements.filter(ts.isImportDeclaration);
  const quote = imports[0]?.moduleSpecifier.getText()[0] ?? /['"]/.exec(source.text)?.[0] ?? "'";
  const ending = source.statements.some((statement) => statement.getText().endsWith(';')) ? ';' : '';
  const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
  const areTypes = wanted.every(([name]) => isTypeName(name));
  const names = wanted
    .map(([name, { local }]) => entry(name, local, !areTypes && isTypeName(name)))
    .join(', ');
  const module = quote + from + quote;
  let statement = `import ${areTypes ? 'type ' : ''}{ ${names} } from ${module}${ending}`;
  if (file.isJavaScript && areTypes) statement = `/** @import { ${names} } from ${module} */`;
  else if (isCommonJs(file))
    statement = `const { ${names.replaceAll(' as ', ': ')} } = require(${module})${ending}`;

  const isDirective = (node: ts.Node) =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const next =
    imports.find(({ moduleSpecifier }) => isFrom(moduleSpecifier, 'neverthrow')) ??
    imports[0] ??
    source.statements.find((node) => !isDirective(node));
  // A doc comment stays with its statement. Other comments at the top, such as a licence or a pragma, stay first.
  const start = next && !ts.isImportDeclaration(next) ? next.getStart(source, true) : (next?.getStart() ?? 0);
  file.text.appendLeft(start, statement + newline + (imports.length ? '' : newline));
}

export function rewriteImports(file: File): void {
  const lists = file.source.statements.filter(ts.isImportDeclaration).flatMap((declaration) => {
    const list = declaration.importClause?.namedBindings;
    return list && ts.isNamedImports(list) ? { declaration, list } : [];
  });
  const wantedFrom = (module: string) => [...file.wanted].filter(([, { from }]) => from === module).sort();
  const isCommentType = ([name]: [string, Wanted]) => file.isJavaScript && isTypeName(name);
  const core = wantedFrom('failure-core').filter((one) => !isCommentType(one));
  const host = lists.find(
    ({ declaration: { moduleSpecifier }, list }) =>
      (isFrom(moduleSpecifier, 'neverthrow') || isFrom(moduleSpecifier, 'failure-core')) &&
      list.elements.length > 0 &&
      (!list.parent.isTypeOnly || core.every(([name]) => isTypeName(name))),
  );
  for (const one of lists) {
    const { declaration, list } = one;
    const added =
      one === host
        ? core.map(([name, { local }]) => entry(name, local, isTypeName(name) && !list.parent.isTypeOnly))
        : [];
    const isTheirs = list.elements.some(({ propertyName, name }) => nameAt(propertyName ?? name, file));
    if (isTheirs || added.length) rewriteImport(declaration, list, added, file);
  }
  if (!host && core.length) addStatement(core, 'failure-core', file);
  const commentTypes = wantedFrom('failure-core').filter(isCommentType);
  if (commentTypes.length) addStatement(commentTypes, 'failure-core', file);
  const compat = wantedFrom('failure-compat');
  if (compat.length) addStatement(compat, 'failure-compat', file);
}
