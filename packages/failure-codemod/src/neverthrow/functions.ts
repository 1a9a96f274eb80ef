// The arguments of neverthrow's functions. Their names are rewritten in references.ts.
import { isFunctionIn } from 'failure-names';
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
import { contains, type File } from './file.ts';
import { rewriteSafeTry } from './generators.ts';
import { alternativesOf, counterpartOf, mayBeNeverthrow, nameAt, type OurName } from './known.ts';
import { rewriteMaker } from './makers.ts';
import { use } from './names.ts';

/** The error of neverthrow's `combineWithAllErrors` is a plain array, and that of `gather` is an `AggregateFail`. */
export const TO_ARRAY = '.mapErr(({ errors }) => errors)';

function asReceiver(node: ts.Expression, file: File): void {
  if (!ts.isLeftHandSideExpression(node) || (ts.isNewExpression(node) && !node.arguments))
    file.wrap(node, '(', ')');
}

/** Keeps the value type that a type argument set for a promise. */
function castPromise(promise: ts.Expression, type: string | undefined, file: File): void {
  const own = file.checker.getAwaitedType(file.checker.getTypeAtLocation(promise));
  if (!type || printed(own, promise, file) === type) return;
  // Without the type, `any` would compile and check nothing.
  if (own && own.flags & ts.TypeFlags.Any) {
    asReceiver(promise, file);
    file.text.appendLeft(promise.end, `.then((value): ${type} => value)`);
  } else if (file.needsCast(promise)) {
    asReceiver(promise, file);
    file.wrap(promise, '(', ` as PromiseLike<${type}>)`);
  }
}

/**
 * neverthrow calls the `then` of a lazy query at once. `attemptAsync` does so a microtask later, when the query may
 * have been changed, so this adds a `then` that starts it.
 */
function startAtOnce(promise: ts.Expression, file: File): void {
  const type = file.checker.getTypeAtLocation(promise);
  const isLazy = (member: ts.Type) =>
    member.getProperty('then') &&
    member.getSymbol()?.name !== 'Promise' &&
    !mayBeNeverthrow(member, file.checker);
  if (!alternativesOf(type).some(isLazy)) return;
  asReceiver(promise, file);
  file.text.appendLeft(promise.end, '.then((value) => value)');
}

/**
 * Gives an error mapper the type that was written for it. A generic mapper is wrapped in a call, because only there
 * does its default type apply.
 */
function rewriteMapper(mapper: ts.Expression | undefined, type: string | undefined, file: File): void {
  const [signature] =
    mapper && !isCallback(mapper) ? file.checker.getTypeAtLocation(mapper).getCallSignatures() : [];
  const isNamed = mapper && (ts.isIdentifier(mapper) || ts.isPropertyAccessExpression(mapper));
  if (type || !isNamed || !signature?.typeParameters) return setReturnType(mapper, type, file);
  const thrown = file.fresh('thrown', mapper);
  file.wrap(mapper, `(${thrown}) => `, `(${signature.parameters.length ? thrown : ''})`);
}

/** Whether a list, or a variable in it, plainly holds a promise that nothing keeps from rejecting. */
function mayReject(list: ts.Node, file: File, depth = 2): boolean {
  return contains(list, (node) => {
    if (ts.isCallExpression(node)) return counterpartOf(node.expression, file) === 'asyncResult';
    const variable =
      depth > 0 && ts.isIdentifier(node) && file.checker.getSymbolAtLocation(node)?.valueDeclaration;
    const value = variable && ts.isVariableDeclaration(variable) && variable.initializer;
    return Boolean(value && !isCallback(value) && mayReject(value, file, depth - 1));
  });
}

function rewriteThrowable(call: ts.CallExpression, name: string, file: File): void {
  const [run, toError] = call.arguments;
  if (!run) return;
  const written = takeTypeArguments(call, file);
  rewriteMapper(toError, written[name === 'attemptFn' ? 1 : 2], file);
  // Without a mapper, `attemptFn` would wrap a thrown value that is not an `Error` in a `Failure`.
  if (!toError) file.text.appendLeft(run.end, ', (thrown) => thrown');
  const returned = file.checker.getTypeAtLocation(run).getCallSignatures()[0]?.getReturnType();
  if (name === 'attemptFn' && returned?.getProperty('then')) {
    file.note(call, 'this function returns a promise, whose rejection was never caught: use attemptAsyncFn');
  }
}

function rewriteSafePromise(call: ts.CallExpression, promise: ts.Expression, file: File): void {
  const [written] = takeTypeArguments(call, file);
  const expected =
    isExpected(call, file) && hasLiteral(promise)
      ? printed(sidesOf(file.checker.getTypeAtLocation(call), file)[0], call, file)
      : undefined;
  asReceiver(promise, file);
  if (written) castPromise(promise, written, file);
  else if (expected && isNarrow(expected) && file.needsCast(promise))
    file.wrap(promise, '(', ` as PromiseLike<${expected}>)`);
  // `then(ok)` would lose the type, since `ok` has overloads.
  file.text.appendLeft(promise.end, `.then((value) => ${use('ok', call, file)}(value))`);
}

export function rewriteCall(call: ts.CallExpression, file: File): void {
  const name = counterpartOf(call.expression, file);
  if (!name) return;
  file.uses++;
  const [first, second] = call.arguments;
  if (isFunctionIn(name, 'alwaysOk', 'alwaysErr')) return rewriteMaker(call, name, file);
  if (call.arguments.some(ts.isSpreadElement))
    return file.note(call, `check that these spread arguments are valid for ${name}`);
  if (name === 'gen') return rewriteSafeTry(call, file);
  if (isFunctionIn(name, 'wrapsAttempt')) return rewriteThrowable(call, name, file);
  if (!first) return;
  if (name === 'asyncResult') return rewriteSafePromise(call, first, file);
  if (name === 'attemptAsync') {
    const [value, error] = takeTypeArguments(call, file);
    startAtOnce(first, file);
    castPromise(first, value, file);
    return rewriteMapper(second, error, file);
  }
  if (name.endsWith('Async') && mayReject(first, file)) {
    file.note(call, 'if a member rejects, this now waits for the others before it rejects too');
  }
  // Through a variable, the function that it holds has been given this already.
  const isDirect = nameAt(call.expression, file) !== undefined;
  if (name.startsWith('gather') && isDirect) file.text.appendLeft(call.end, TO_ARRAY);
}

/** `new Ok(…)`, `new Err(…)` and `new ResultAsync(…)`. */
export function rewriteNew(call: ts.NewExpression, file: File): void {
  const makers: Record<string, OurName> = { Ok: 'ok', Err: 'err', ResultAsync: 'asyncResult' };
  const name = makers[nameAt(call.expression, file) ?? ''];
  if (!name) return;
  file.uses++;
  file.remove(call.getStart(), call.expression.getStart());
  file.replace(call.expression, use(name, call, file));
  if (name !== 'asyncResult') return rewriteMaker(call, name, file);

  const [promise] = call.arguments ?? [];
  const written = takeTypeArguments(call, file);
  const isContextual =
    promise && isExpected(call, file) && (hasLiteral(promise) || ts.isNewExpression(promise));
  const sides =
    written.length || !isContextual
      ? written
      : sidesOf(file.checker.getTypeAtLocation(call), file).map((type) => printed(type, call, file));
  if (sides.length === 2 && !sides.includes(undefined)) {
    file.text.appendLeft(call.expression.end, `<${use('Result', call, file)}<${sides.join(', ')}>>`);
  }
}
