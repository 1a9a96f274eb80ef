// The methods of neverthrow's results.
import type { MethodName } from 'failure-names';
import ts from 'typescript';
import {
  setReturnType,
  hasLiteral,
  isCallback,
  isExpected,
  isNarrow,
  printed,
  sidesOf,
  takeTypeArguments,
} from './annotate.ts';
import { contains, type File, isWrittenTo } from './file.ts';
import { alternativesOf, counterpartOf, mayBeNeverthrow, nameAt } from './known.ts';
import { use } from './names.ts';

export const RENAMED = new Map<string, MethodName>([
  ['_unsafeUnwrap', 'unwrap'],
  ['_unsafeUnwrapErr', 'unwrapErr'],
]);
/** Method names that only neverthrow has, so that they are recognised even on a value of type `any`. */
export const NEVERTHROW_METHODS = [
  ...RENAMED.keys(),
  'safeUnwrap',
  'asyncAndThen',
  'asyncAndThrough',
  'andThrough',
  'andTee',
  'orTee',
];
const UNCHANGED = /^(?:value|error|isOk|isErr|then|map|mapErr|andThen|orElse|unwrapOr)$/;

interface Method {
  readonly call: ts.CallExpression;
  readonly access: ts.PropertyAccessExpression;
  readonly isAsync: boolean;
  readonly callback: ts.Expression;
  readonly file: File;
}

function rewriteUnwrap(call: ts.CallExpression, file: File): void {
  file.remove(call.arguments.pos, call.end - 1);
  const isCaught = (node: ts.Node) =>
    ts.isFunctionLike(node)
      ? 'quit'
      : ts.isTryStatement(node.parent) &&
        node.parent.tryBlock === node &&
        node.parent.catchClause?.variableDeclaration !== undefined;
  if (ts.findAncestor(call, (node) => !ts.isSourceFile(node) && isCaught(node))) {
    file.note(
      call,
      'the catch block now receives an Error named Panic, with the content of the result as its cause',
    );
  }
}

function rewriteMatch({ call, file }: Method): void {
  const [onOk, onErr] = call.arguments;
  if (!onOk || !onErr) return file.note(call, 'match now takes { ok, err }');
  const [first, second = first] = takeTypeArguments(call, file);
  setReturnType(onOk, first, file);
  setReturnType(onErr, second, file);
  const space = file.source.text.slice(call.arguments.pos, onOk.getStart()).includes('\n') ? '' : ' ';
  file.text.appendLeft(call.arguments.pos, `{${space}`);
  file.wrap(onOk, 'ok: ', '');
  file.wrap(onErr, 'err: ', '');
  file.text.appendLeft(call.end - 1, `${space}}`);
}

/**
 * Rewrites `andTee` and `orTee`. They swallow what their callback throws, and `tap` does not, so the callback is
 * wrapped in an attempt.
 */
function rewriteTee({ call, access, isAsync, callback, file }: Method): void {
  file.replace(access.name, access.name.text === 'andTee' ? 'tap' : 'tapErr');
  const [signature] = file.checker.getTypeAtLocation(callback).getCallSignatures();
  const returned = signature?.getReturnType();
  const mayBeAsync = returned && alternativesOf(returned).some((one) => one.getProperty('then'));
  if (isAsync || !signature || !mayBeAsync) {
    return file.wrap(callback, `${use(isAsync ? 'attemptAsyncFn' : 'attemptFn', call, file)}(`, ')');
  }
  const neverThrows =
    signature.declaration && ts.getCombinedModifierFlags(signature.declaration) & ts.ModifierFlags.Async;
  if (neverThrows) return;
  if (!ts.isIdentifier(callback))
    return file.note(call, 'a throw before this callback returns its promise is no longer swallowed');
  // `attemptFn` refuses a function that returns a promise. neverthrow never waited for that promise, so it is discarded
  // with `void`.
  const given = signature.parameters.length ? file.fresh('value', callback) : '';
  file.wrap(callback, `${use('attemptFn', call, file)}((${given}) => void `, `(${given}))`);
}

/** Wraps a callback in a new arrow function, so that it is evaluated only for an `Ok`. */
function nest(
  { callback, file }: Method,
  before: (value: string) => string,
  after: (value: string) => string,
): void {
  const value = file.fresh('value', callback);
  const isInert =
    isCallback(callback) || ts.isIdentifier(callback) || ts.isPropertyAccessExpression(callback);
  if (!isInert) file.note(callback, 'this argument is now evaluated only when there is a value');
  file.wrap(callback, `(${value}) => ${before(value)}`, `${after(value)}.map(() => ${value})`);
}

/**
 * Writes `(x) => step(x).map(() => x)`, if the callback is one call that returns a result and its parameter is a name or
 * absent.
 */
function extendCallback({ callback, file }: Method): boolean {
  if (!ts.isArrowFunction(callback) || callback.type || callback.modifiers) return false;
  const { body, parameters } = callback;
  const [parameter] = parameters;
  const isPlain = (one: ts.ParameterDeclaration) =>
    one.getText() === one.name.getText() && ts.isIdentifier(one.name);
  if (!ts.isCallExpression(body) || ts.isOptionalChain(body) || !parameters.every(isPlain)) return false;
  // A union of a sync and an async result has no `map` that can be called.
  const kinds = alternativesOf(file.checker.getTypeAtLocation(body)).map((type) => type.getSymbol()?.name);
  if (kinds.join() !== 'ResultAsync' && !kinds.every((kind) => kind === 'Ok' || kind === 'Err')) return false;
  const value = parameter?.name.getText() ?? file.fresh('value', callback);
  if (contains(body, (node) => ts.isIdentifier(node) && node.text === value && isWrittenTo(node)))
    return false;
  if (!parameter) file.text.appendLeft(parameters.pos, value);
  file.wrap(body, '', `.map(() => ${value})`);
  return true;
}

function rewriteThrough(method: Method): void {
  const { call, access, isAsync, file } = method;
  takeTypeArguments(call, file);
  file.replace(access.name, 'andThen');
  if (extendCallback(method)) return;
  nest(
    method,
    (value) => `${use(isAsync ? 'okAsync' : 'ok', call, file)}(${value}).andThen(`,
    () => ')',
  );
}

/** The two types that are expected of a call, if a literal in its callback would widen without them. */
function expectedSides({ call, callback, file }: Method): (string | undefined)[] {
  if (!isExpected(call, file) || !isCallback(callback) || !hasLiteral(callback)) return [];
  const sides = sidesOf(file.checker.getTypeAtLocation(call), file).map((type) => printed(type, call, file));
  return sides[0] && isNarrow(sides[0]) ? sides : [];
}

/** Whether a callback makes a successful value in which there is a literal. */
function makesLiteralValue(callback: ts.Node, file: File): boolean {
  return contains(callback, (node) => {
    if (!ts.isCallExpression(node)) return false;
    const isMap =
      ts.isPropertyAccessExpression(node.expression) &&
      nameAt(node.expression.name, file) === 'ResultAsync#map';
    return (isMap || counterpartOf(node.expression, file) === 'okAsync') && node.arguments.some(hasLiteral);
  });
}

/** `result.asyncAndThen(next)` becomes `andThenAsync(result, next)`, and `asyncAndThrough` builds on that. */
function rewriteAsyncStep(method: Method): void {
  const { call, access, callback, file } = method;
  const andThenAsync = use('andThenAsync', call, file);
  const written = takeTypeArguments(call, file);
  if (access.name.text === 'asyncAndThrough') {
    nest(
      method,
      (given) => `${andThenAsync}(${use('ok', call, file)}(${given}), `,
      () => ')',
    );
  } else {
    const [value, error] =
      written.length || !makesLiteralValue(callback, file) ? written : expectedSides(method);
    if (value && error)
      setReturnType(callback, `${use('AsyncResult', call, file)}<${value}, ${error}>`, file);
  }
  const hasComment = file.source.text.slice(access.expression.end, access.name.end).includes('//');
  file.remove(access.expression.end, access.name.end);
  file.wrap(access.expression, '', ',');
  file.replaceRange(call.arguments.pos - 1, call.arguments.pos, hasComment ? '' : ' ');
  file.wrap(call, `${andThenAsync}(`, '');
}

/** Rewrites `asyncMap`. It starts its callback at once, which `asyncResult(result).map` would not. */
function rewriteAsyncMap(method: Method): void {
  const { call, access, callback, file } = method;
  const [type = expectedSides(method)[0]] = takeTypeArguments(call, file);
  setReturnType(callback, type && `Promise<${type}>`, file);
  file.replace(access.name, 'map');
  file.wrap(call, `${use('asyncResult', call, file)}(`, ').map((promise) => promise)');
}

/** Our sync methods take their receiver as the first type argument, so the callback says the type instead. */
function rewriteTypeArguments({ call, access, isAsync, callback, file }: Method): void {
  const name = access.name.text;
  if (!call.typeArguments || name === 'then' || (isAsync && /^(?:map|mapErr|unwrapOr)$/.test(name))) return;
  const [only, other] = call.typeArguments;
  // Before neverthrow 8, the one type argument of `orElse` may be the new error type, which ours infers.
  const isErrorType =
    name === 'orElse' &&
    only &&
    !other &&
    !mayBeNeverthrow(file.checker.getTypeFromTypeNode(only), file.checker);
  if (isErrorType) return void takeTypeArguments(call, file);
  if (isAsync && !other) return;
  const [first, second] = takeTypeArguments(call, file);
  if (name === 'unwrapOr')
    return file.needsCast(callback) ? file.wrap(callback, '(', `) as ${first}`) : undefined;
  const both = second && `${use('Result', call, file)}<${first}, ${second}>`;
  setReturnType(
    callback,
    both && isAsync ? `${both} | ${use('AsyncResult', call, file)}<${first}, ${second}>` : (both ?? first),
    file,
  );
}

/** Lists a method that is named in brackets, as in `result['match']`, unless ours is the same. */
export function checkBracketed(name: ts.StringLiteralLike, file: File): void {
  if (UNCHANGED.test(name.text) || !nameAt(name, file)?.includes('#')) return;
  file.note(name, `${name.text} is accessed with brackets, so it was not rewritten`);
}

export function rewriteMember(access: ts.PropertyAccessExpression, file: File): void {
  const name = access.name.text;
  if (!NEVERTHROW_METHODS.includes(name) && !UNCHANGED.test(name) && name !== 'match' && name !== 'asyncMap')
    return;
  const call =
    ts.isCallExpression(access.parent) && access.parent.expression === access ? access.parent : undefined;
  if (UNCHANGED.test(name) && !call?.typeArguments) return;
  const owner = nameAt(access.name, file)?.split('#')[0];
  const isAny = !owner && file.checker.getTypeAtLocation(access.expression).flags & ts.TypeFlags.Any;
  if (isAny && name === 'match' && call?.arguments.length === 2) {
    return file.note(
      access.name,
      'this value has the type any: if it is a result, match now takes { ok, err }',
    );
  }
  if (!owner && !(isAny && NEVERTHROW_METHODS.includes(name)) && !RENAMED.has(name)) return;

  file.uses++;
  const renamed = RENAMED.get(name);
  if (renamed) file.replace(access.name, renamed);
  if (!call)
    return renamed
      ? undefined
      : file.note(access.name, `${name} is used without being called, so it was not rewritten`);
  if (renamed) return rewriteUnwrap(call, file);
  // A result can be passed to `yield*` directly.
  if (name === 'safeUnwrap') return file.remove(access.expression.end, call.end);
  const [callback] = call.arguments;
  if (!callback || ts.isSpreadElement(callback))
    return file.note(call, `${name} has spread arguments, so it was not rewritten`);
  if (isAny && !name.startsWith('async'))
    return file.note(call, `this value has the type any, so ${name} was not rewritten`);

  const method = { call, access, isAsync: owner === 'ResultAsync', callback, file };
  if (name === 'match') rewriteMatch(method);
  else if (name.endsWith('Tee')) rewriteTee(method);
  else if (name === 'andThrough') rewriteThrough(method);
  else if (name.startsWith('async') && ts.isOptionalChain(call))
    file.note(call, `${name} after ?. was not rewritten: check that the result exists first`);
  else if (name === 'asyncMap') rewriteAsyncMap(method);
  else if (name.startsWith('async')) rewriteAsyncStep(method);
  else rewriteTypeArguments(method);
}
