// Finds the chains whose error has been dealt with, such as `load().map(show).mapErr((error) => reply.send(500))`.
// Their type still says that they can fail, but nothing is lost if they are dropped.
import { declarationOf, ts } from 'failure-compiler';
import { isMethodIn } from 'failure-names';
import { isFunction } from './syntax.ts';
import type { Types } from './types.ts';

/** Whether a handler that gives this type has made a new error, and so has not dealt with the old one. */
function mayBeError(alternative: ts.Type, types: Types): boolean {
  const { Any, Unknown, StringLike, EnumLike, Instantiable } = ts.TypeFlags;
  if (alternative.flags & (Any | Unknown | StringLike | EnumLike | Instantiable)) return true;
  const isMethod = (name: string) =>
    types.returnsOf(types.propertyOf(alternative, name) as ts.Type).length > 0;
  const names = alternative.getProperties().map(({ name }) => name);
  // A framework's reply object has sent its answer. A fetch `Response` is sent only if it is returned.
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

/** Whether every result that a function returns has been handled. `open` holds the functions that are being asked about. */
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

/** Whether an expression is a chain whose last `mapErr` deals with the error, or a call that returns one. */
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
  if (isMethodIn(callee.name.text, 'onValue')) return isHandled(callee.expression, types, open);

  const [handler] = node.arguments;
  if (callee.name.text !== 'mapErr' || !handler) return false;
  const given = types.returnsOf(types.of(handler));
  return (
    given.length > 0 &&
    !given.flatMap((type) => types.awaited(type)).some((alternative) => mayBeError(alternative, types))
  );
}
