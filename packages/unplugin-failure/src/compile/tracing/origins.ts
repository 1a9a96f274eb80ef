// Records the place where an error becomes an `Err`.
import type { Call } from '../calls.ts';
import { js } from '../output/code.ts';
import { type AnyFunction, functionAround, isFunction, keyName, type Node } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { endsItsCall, placeOf } from './places.ts';
import { bare, callTaking, carrierOf, isReturned, lineage, methodOf } from './shapes.ts';
import { startOfCall } from './since.ts';

const MAKES_ERR = /^(?:err|errAsync|bail|ensure|okOr)$/;

/** Whether a callback's parameters are the error of a result. */
function isErrorHandler(body: AnyFunction, unit: Unit): boolean {
  const call = callTaking(body, unit);
  const { parent } = carrierOf(body);
  if (parent?.type === 'Property')
    return keyName(parent) === 'err' || (!!call && unit.calls.get(call) === 'matchError');
  return !!call && /^(?:orElse|catchKind|unwrapOrElse)$/.test(methodOf(call)[1] ?? '');
}

/** Whether an error was taken out of another result, so that it is on its way and not being used again. */
function isTakenOut(error: Node, unit: Unit): boolean {
  return lineage(error, unit).some((node) => {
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
  const name = unit.calls.get(call) ?? '';
  const error = errorIn(call);
  return /^attempt(?:Async)?$/.test(name) || (MAKES_ERR.test(name) && !(error && isTakenOut(error, unit)));
}

/** Code for the time since which the error of `err(error)` may have been thrown. `undefined` if it is made here. */
function thrownSince(error: Node | undefined, body: AnyFunction | undefined, unit: Unit): string | undefined {
  if (
    !error ||
    /^(?:NewExpression|ObjectExpression|TemplateLiteral|Literal)$|Function/.test(bare(error).type)
  )
    return undefined;
  const definition = unit.variableOf(bare(error))?.defs[0];
  const isCaughtHere = body && definition?.type === 'CatchClause' && functionAround(definition.name) === body;
  return isCaughtHere ? startOfCall(body, unit) : `${unit.editor.helper('now')}()`;
}

export function traceOrigin({ name, node }: Call, unit: Unit): void {
  const { editor } = unit;
  const body = functionAround(node);
  const record = (
    helper: string,
    since?: string,
    isLast = !body || (isReturned(node) && endsItsCall(body, unit)),
  ) => {
    const place = placeOf(node, isLast, unit);
    editor.surround(
      node,
      (code) => js`${editor.helper(helper)}(${since ? `${since}, ` : ''}${code}, ${place})`,
    );
  };

  if (name === 'attemptFn' || name === 'attemptAsyncFn') {
    record('caughtBy', undefined, true);
  } else if (name === 'attempt' || name === 'attemptAsync') {
    record('caught', `${editor.helper('now')}()`);
  } else if (isOrigin(node, unit)) {
    const since = thrownSince(errorIn(node), body, unit);
    record(since ? 'caught' : 'origin', since);
  } else if (MAKES_ERR.test(name) && !(body && isReturned(node) && !callTaking(body, unit))) {
    // Where a function returns it, that records it.
    record('forward');
  }
}
