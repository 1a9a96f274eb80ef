// Finds the caught errors that `inContext` may have wrapped. Their type is `unknown`, so only the code can tell.
import { declarationOf, ts } from 'failure-compiler';
import { isFunctionIn } from 'failure-names';
import { bare, isFunction, isFunctionExpression, methodCall, operation, userOf } from './syntax.ts';
import type { Types } from './types.ts';
import { declarationNamedBy, referencesTo } from './variables.ts';

/** How many levels of the project's own functions are searched for a call of `inContext`. */
const MAX_DEPTH = 2;

/** Whether a function is a callback whose throws reach the caller of the method that it is passed to. */
const isMapper = (node: ts.Node) => /^(?:map|flatMap)$/.test(methodCall(userOf(node))?.name ?? '');

/** Whether the rejection of a call is handled, or is never awaited in the `try` block around it. */
function escapes(call: ts.CallExpression, isInTry: boolean, types: Types): boolean {
  const user = userOf(call);
  if (ts.isPropertyAccessExpression(user)) return user.name.text === 'catch';
  if (isFunctionIn(types.functionCalledBy(user), 'attempts')) return true;
  const isNotAwaited =
    ts.isExpressionStatement(user) || ts.isVoidExpression(user) || (isInTry && ts.isReturnStatement(user));
  return isNotAwaited && types.isPromise(types.of(call));
}

function callAddsContext(call: ts.CallExpression, types: Types, depth: number): boolean {
  if (types.functionCalledBy(call) === 'inContext') return true;
  const signatures = depth < MAX_DEPTH ? types.of(call.expression).getCallSignatures() : [];
  return signatures.map(declarationOf).some((declaration) => {
    const body = declaration && isFunction(declaration) && declaration.body;
    return body && addsContext(body, types, depth + 1);
  });
}

/** Whether running some code may throw an error that `inContext` has wrapped. */
function addsContext(node: ts.Node, types: Types, depth: number, isInTry = false): boolean {
  if (isFunction(node) && !isMapper(node)) return false;
  if (ts.isCallExpression(node) && callAddsContext(node, types, depth) && !escapes(node, isInTry, types))
    return true;
  const caught = ts.isTryStatement(node) && node.catchClause ? node.tryBlock : undefined;
  const isInBlock = isInTry && !isFunction(node);
  return Boolean(
    node.forEachChild((child) => child !== caught && addsContext(child, types, depth, isInBlock)),
  );
}

/** Whether a block throws a new instance of a class itself, where no `inContext` can wrap it. */
function throwsDirectly(node: ts.Node, className: string): boolean {
  const thrown = ts.isThrowStatement(node) && bare(node.expression);
  if (thrown) return ts.isNewExpression(thrown) && thrown.expression.getText() === className;
  return !isFunction(node) && Boolean(node.forEachChild((child) => throwsDirectly(child, className)));
}

/** Whether the chain of promises that ends in a `catch` method starts with a call that adds context. */
function chainAddsContext(node: ts.Node, types: Types): boolean {
  const method = methodCall(node);
  if (method?.name === 'then' || method?.name === 'finally') return chainAddsContext(method.receiver, types);
  return ts.isCallExpression(node) && callAddsContext(node, types, 0);
}

/** Whether a use of a caught error shows that the code expects context: it tests for it, or replaces the error. */
function expectsContext(use: ts.Node, types: Types): boolean {
  const sides = operation(userOf(use), ts.SyntaxKind.InstanceOfKeyword, ts.SyntaxKind.EqualsToken);
  if (sides?.left !== use) return false;
  return (
    sides.operator === ts.SyntaxKind.EqualsToken || types.of(sides.right).getSymbol()?.name === 'Context'
  );
}

/** Whether a node names a caught error in which `inContext` may hide an instance of a class. */
export function isCaughtInContext(node: ts.Node, className: string, types: Types): boolean {
  if (ts.isAsExpression(node)) return isCaughtInContext(bare(node.expression), className, types);
  const declaration = declarationNamedBy(node, types);
  if (!declaration) return false;
  // As in `const error = thrown as Error`. Requiring an earlier position rules out a cycle.
  const copied = ts.isVariableDeclaration(declaration) && declaration.initializer;
  if (copied) return copied.end <= node.pos && isCaughtInContext(bare(copied), className, types);
  const { parent } = declaration;
  let isWrapped = false;
  if (ts.isCatchClause(parent) && ts.isTryStatement(parent.parent)) {
    const { tryBlock } = parent.parent;
    isWrapped = addsContext(tryBlock, types, 0, true) && !throwsDirectly(tryBlock, className);
  } else if (isFunctionExpression(parent)) {
    const method = methodCall(userOf(parent));
    isWrapped = method?.name === 'catch' && chainAddsContext(method.receiver, types);
  }
  return isWrapped && !referencesTo(declaration, types).some((use) => expectsContext(use, types));
}
