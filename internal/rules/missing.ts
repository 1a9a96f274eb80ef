import { declarationsOf, ts } from 'failure-compiler';
import { bare, hasModifier } from './syntax.ts';
import type { Types } from './types.ts';

/** The declaration of the variable that a name refers to, which may be one that destructures. */
function variableOf(name: ts.Node, types: Types): ts.VariableDeclaration | undefined {
  const symbol = types.checker.getSymbolAtLocation(name);
  let [node] = symbol ? declarationsOf(symbol) : [];
  while (node && ts.isBindingElement(node)) node = node.parent.parent;
  return node && ts.isVariableDeclaration(node) && !ts.isCatchClause(node.parent) ? node : undefined;
}

/** Whether a value may be missing, whatever its type says: a lookup by index, an iterator's value, or one set later. */
export function mayBeMissing(written: ts.Node, types: Types, seen = new Set<ts.Node>()): boolean {
  const node = bare(written);
  if (seen.has(node)) return false;
  seen.add(node);
  if (ts.isAwaitExpression(node)) return mayBeMissing(node.expression, types, seen);
  if (ts.isElementAccessExpression(node)) return true;
  if (ts.isPropertyAccessExpression(node)) {
    const holder = types.of(node.expression);
    const isIteratorStep = types.has(holder, 'done');
    return isIteratorStep || !types.has(holder, node.name.text);
  }
  const variable = ts.isIdentifier(node) && variableOf(node, types);
  if (!variable) return false;
  const { name, initializer } = variable;
  const statement = variable.parent.parent;
  if (!initializer)
    return !hasModifier(statement, ts.SyntaxKind.DeclareKeyword) && !ts.isForOfStatement(statement);
  if (ts.isIdentifier(name)) return mayBeMissing(initializer, types, seen);
  return types
    .alternativesOf(types.of(initializer))
    .some((source) => source.getStringIndexType() ?? types.checker.isArrayType(source));
}
