// Records the source location at which an error becomes an `Err`.
import { isFunctionIn, isMethodIn } from 'failure-names';
import type { Call } from '../calls.ts';
import { type Code, js } from '../output/code.ts';
import { type AnyFunction, functionAround, isFunction, keyName, type Node } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { endsItsCall, locationOf, ownName } from './locations.ts';
import { flagsFor, sinceFor } from './provenance.ts';
import { bare, callTaking, carrierOf, isReturned, possibleSources, methodOf } from './shapes.ts';

/** Whether a callback's parameters are the error of a result. */
function isErrorHandler(body: AnyFunction, unit: Unit): boolean {
  const call = callTaking(body, unit);
  const { parent } = carrierOf(body);
  if (parent?.type === 'Property')
    return keyName(parent) === 'err' || (!!call && isFunctionIn(unit.calls.get(call), 'matches'));
  return !!call && isMethodIn(methodOf(call)[1], 'onError');
}

/**
 * Whether an error was taken out of another result, as in `err(result.error)`. Then it is being passed on, and its
 * trace continues.
 */
function isTakenOut(error: Node, unit: Unit): boolean {
  return possibleSources(error, unit).some((node) => {
    if (node.type === 'MemberExpression') return keyName(node) === 'error';
    if (node.type === 'CallExpression') return methodOf(node)[1] === 'unwrapErr';
    const definition = unit.variableOf(node)?.defs[0];
    if (definition?.name.parent.type === 'Property') return keyName(definition.name.parent) === 'error';
    return (
      definition?.type === 'Parameter' && isFunction(definition.node) && isErrorHandler(definition.node, unit)
    );
  });
}

const errorIn = (call: Node) => (call.type === 'CallExpression' ? call.arguments.at(-1) : undefined);

/** Whether a call starts a trace, as opposed to passing an error on. */
export function isOrigin(call: Node, unit: Unit): boolean {
  const name = unit.calls.get(call);
  const error = errorIn(call);
  return (
    isFunctionIn(name, 'attempts') || (isFunctionIn(name, 'makesErr') && !(error && isTakenOut(error, unit)))
  );
}

/** Whether the syntax shows that an error is constructed by the call that takes it. */
function isConstructed(error: Node): boolean {
  const node = bare(error);
  if (node.type === 'ArrowFunctionExpression') return isConstructed(node.body);
  return /^(?:NewExpression|ObjectExpression|TemplateLiteral|Literal)$/.test(node.type);
}

export function traceOrigin({ name, node }: Call, unit: Unit): void {
  const { editor } = unit;
  const body = functionAround(node);
  const location = (isLast = !body || (isReturned(node) && endsItsCall(body, unit))) =>
    locationOf(node, isLast, unit);
  const wrap = (helper: string, before: string, after: string) =>
    editor.surround(node, (code): Code => js`${editor.helper(helper)}(${before}${code}, ${after})`);
  const error = errorIn(node) ?? node;

  if (isFunctionIn(name, 'wrapsAttempt')) {
    // With no name of its own, it counts as a part of the function that it is written in.
    wrap('caughtBy', '', location(!body || ownName(node, unit) !== undefined));
  } else if (isFunctionIn(name, 'attempts')) {
    wrap('caught', `${sinceFor(node, unit)}, `, location());
  } else if (!isOrigin(node, unit)) {
    // Where a function returns such an `Err`, that return records it.
    const isRecorded = body && isReturned(node) && !callTaking(body, unit);
    if (isFunctionIn(name, 'makesErr') && !isRecorded) wrap('forward', '', location());
  } else if (isConstructed(error)) {
    // An async function may have been called long before it fails, and by a caller that shares its promise.
    wrap('origin', '', location() + (body?.async ? `, ${sinceFor(node, unit)}` : ''));
  } else {
    wrap('caught', `${sinceFor(node, unit)}, `, location() + flagsFor(error, unit));
  }
}
