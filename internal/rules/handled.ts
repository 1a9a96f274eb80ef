// Finds the chains whose error has been dealt with, such as `load().map(show).mapErr((error) => reply.send(500))`.
// Their type still says that they can fail, but nothing is lost if they are dropped.
import { declarationOf, ts } from 'failure-compiler';
import { isMethodIn } from 'failure-names';
import { argumentsOf, branchesOf, isFunction, userOf } from './syntax.ts';
import type { Types } from './types.ts';
import { referencesTo } from './variables.ts';

/** Whether a handler that returns this type has created a new error, and so has not dealt with the old one. */
function mayBeError(alternative: ts.Type, types: Types): boolean {
  const { Any, Unknown, StringLike, EnumLike, Instantiable } = ts.TypeFlags;
  if (alternative.flags & (Any | Unknown | StringLike | EnumLike | Instantiable)) return true;
  const isMethod = (name: string) =>
    types.returnsOf(types.propertyOf(alternative, name) as ts.Type).length > 0;
  const names = alternative.getProperties().map(({ name }) => name);
  // A framework's reply object has already sent its response. A fetch `Response` is sent only if it is returned.
  if (names.includes('send') && isMethod('send')) return false;
  if (names.includes('bodyUsed')) return true;
  if (types.isRecord(alternative) && !names.some(isMethod)) return true;
  return ['message', 'kind', 'code'].some((name) => names.includes(name) && !isMethod(name));
}

/** The expressions that a function returns, if its body can be seen. */
function returnedBy(declaration: ts.Node | undefined): ts.Node[] | undefined {
  const body = declaration && isFunction(declaration) && declaration.body;
  if (!body) return undefined;
  if (!ts.isBlock(body)) return [body];
  const returned: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!isFunction(node)) node.forEachChild(visit);
  };
  visit(body);
  return returned;
}

/** Whether every result that a function returns has been handled. `open` guards against recursion. */
export function returnsHandled(callee: ts.Node, types: Types, open: ts.Node[] = []): boolean {
  const signatures = types.of(callee).getNonNullableType().getCallSignatures();
  return (
    signatures.length > 0 &&
    signatures.every((signature) => {
      const declaration = declarationOf(signature);
      if (!declaration || open.includes(declaration)) return false;
      const failing = returnedBy(declaration)?.filter((node) => types.mayFail(types.of(node)));
      return Boolean(
        failing?.length && failing.every((node) => isHandled(node, types, [...open, declaration])),
      );
    })
  );
}

/** Whether a use of a result asks which side it is on. */
function isTest(use: ts.Node): boolean {
  const user = userOf(use);
  return ts.isPropertyAccessExpression(user) && /^(?:ok|isOk|isErr|match)$/.test(user.name.text);
}

/** Whether a `then` callback leaves no untested result: it returns none, or only the one that it took and tested. */
function testsItsResult(callback: ts.Node, types: Types, open: ts.Node[]): boolean {
  const signatures = types.of(callback).getCallSignatures();
  if (signatures.length === 0) return false;
  if (!types.returnsOf(types.of(callback)).some((type) => types.mayFail(type))) return true;
  return signatures.map(declarationOf).every((declaration) => {
    if (!declaration || !isFunction(declaration) || open.includes(declaration)) return false;
    const uses = referencesTo(declaration.parameters[0], types);
    const isTested = (node: ts.Node) => uses.includes(node) && uses.some(isTest);
    return returnedBy(declaration)
      ?.flatMap(branchesOf)
      .filter((node) => types.mayFail(types.of(node)))
      .every((node) => isTested(node) || isHandled(node, types, [...open, declaration]));
  });
}

/** Whether an expression is a chain whose last `mapErr` or `then` deals with the error, or a call that returns one. */
export function isHandled(node: ts.Node, types: Types, open: ts.Node[] = []): boolean {
  if (ts.isAwaitExpression(node) || ts.isParenthesizedExpression(node))
    return isHandled(node.expression, types, open);
  if (ts.isConditionalExpression(node)) {
    const failing = [node.whenTrue, node.whenFalse].filter((one) => types.mayFail(types.of(one)));
    return failing.every((branch) => isHandled(branch, types, open));
  }
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  const isOnResult = ts.isPropertyAccessExpression(callee) && types.mayBeResult(types.of(callee.expression));
  if (!isOnResult) return returnsHandled(callee, types, open);
  const name = callee.name.text;
  if (isMethodIn(name, 'onValue') || name === 'finally') return isHandled(callee.expression, types, open);

  const [handler] = argumentsOf(node);
  if (!handler) return false;
  if (name === 'then') return argumentsOf(node).every((callback) => testsItsResult(callback, types, open));
  if (name === 'catch')
    return (
      isHandled(callee.expression, types, open) &&
      !types.returnsOf(types.of(handler)).some((type) => types.mayFail(type))
    );
  if (name !== 'mapErr') return false;
  const returned = types.returnsOf(types.of(handler));
  return (
    returned.length > 0 &&
    !returned.flatMap((type) => types.awaited(type)).some((alternative) => mayBeError(alternative, types))
  );
}
