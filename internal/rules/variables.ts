// Follows a value through the variable that holds it.
import { declarationsOf, ts } from 'failure-compiler';
import { visitAll } from './rule.ts';
import { functionAround, operation, userOf } from './syntax.ts';
import type { Types } from './types.ts';

const identifiers = new WeakMap<ts.Node, Map<string, ts.Identifier[]>>();

/** The identifiers of one name in a function or a file. */
function identifiersIn(scope: ts.Node, name: string): ts.Identifier[] {
  const byName = identifiers.get(scope) ?? new Map<string, ts.Identifier[]>();
  const collect = (node: ts.Node) => {
    if (ts.isIdentifier(node) && !byName.get(node.text)?.push(node)) byName.set(node.text, [node]);
  };
  if (!identifiers.has(scope)) visitAll(scope, [collect]);
  identifiers.set(scope, byName);
  return byName.get(name) ?? [];
}

/** The declaration of the variable or parameter that a node names, if it is an identifier. */
export function declarationNamedBy(node: ts.Node, types: Types): ts.Node | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const { parent } = node;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? types.checker.getShorthandAssignmentValueSymbol(parent)
    : types.checker.getSymbolAtLocation(node);
  return symbol && declarationsOf(symbol)[0];
}

/** The identifiers that refer to a variable or a parameter, apart from its own name. */
export function referencesTo(declaration: ts.Node | undefined, types: Types): ts.Node[] {
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) return [];
  const { name } = declaration;
  if (!ts.isIdentifier(name)) return [];
  const scope = functionAround(declaration) ?? declaration.getSourceFile();
  return identifiersIn(scope, name.text).filter(
    (node) => node !== name && declarationNamedBy(node, types) === declaration,
  );
}

/** The places that read the variable in which an expression is stored, if it is stored in one. */
export function laterUsesOf(node: ts.Node, types: Types): ts.Node[] {
  const user = userOf(node);
  const assigned = operation(user, ts.SyntaxKind.EqualsToken);
  const declaration = assigned?.right === node ? declarationNamedBy(assigned.left, types) : user;
  return referencesTo(declaration, types).filter(({ pos }) => pos >= node.end);
}
