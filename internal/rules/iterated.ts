// Finds the expressions that are iterated. A result is iterable for the sake of `yield*`, so iterating one compiles, but
// an `Ok` yields no items, whatever its value holds.
import { ts } from 'failure-compiler';
import { argumentsOf, bare, branchesOf, operation } from './syntax.ts';
import type { Types } from './types.ts';

/** The built-in functions and classes that iterate their first argument. */
const ITERATES =
  /^(?:(?:Weak)?(?:Set|Map)|Array\.from(?:Async)?|Iterator\.from|Object\.fromEntries|(?:Object|Map)\.groupBy|Promise\.(?:all|allSettled|any|race))$/;

function dottedName(node: ts.Node): string {
  if (ts.isIdentifier(node)) return node.text;
  const isStatic = ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression);
  return isStatic ? `${dottedName(node.expression)}.${node.name.text}` : '';
}

function iteratedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) return node.expression;
  if (ts.isVariableDeclaration(node))
    return ts.isArrayBindingPattern(node.name) ? node.initializer : undefined;
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return ITERATES.test(dottedName(bare(node.expression))) ? argumentsOf(node)[0] : undefined;
  const assigned = operation(node, ts.SyntaxKind.EqualsToken);
  return assigned && ts.isArrayLiteralExpression(assigned.left) ? assigned.right : undefined;
}

/** The results that a node iterates, as `for…of`, a spread or an array pattern does. */
export function resultsIteratedBy(node: ts.Node, types: Types): ts.Node[] {
  const iterated = iteratedBy(node);
  if (!iterated) return [];
  const isResult = (type: ts.Type) => types.isSyncResult(type) || types.isAsyncResult(type);
  return branchesOf(iterated).filter(
    (one) => !ts.isArrayLiteralExpression(one) && types.alternativesOf(types.of(one)).some(isResult),
  );
}
