// Records the source location at which a function returns an error, in whatever style it is written.
import { js } from '../output/code.ts';
import { type AnyFunction, functionAround, isTypeWrapper, type Node } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { isGlobal } from '../untouchable.ts';
import { endsItsCall, locationOf } from './locations.ts';
import { isOrigin } from './origins.ts';
import { flagsFor, sinceFor } from './provenance.ts';
import {
  bare,
  callTaking,
  isChainMethod,
  isClearlyResult,
  isModuleVariable,
  possibleSources,
  mayFail,
  methodOf,
} from './shapes.ts';

/** The branches of an expression: `a` and `b` for `test ? a : b`. */
function branchesOf(node: Node): Node[] {
  if (isTypeWrapper(node)) return branchesOf(node.expression);
  if (node.type === 'SequenceExpression') return branchesOf(node.expressions.at(-1) as Node);
  return node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].flatMap(branchesOf)
    : [node];
}

function valuesOf(body: AnyFunction, { partsOf }: Unit): Node[] {
  if (body.body.type !== 'BlockStatement') return branchesOf(body.body);
  return partsOf(body).returns.flatMap(({ argument }) => (argument ? branchesOf(argument) : []));
}

/** The identifier or `this` at the start of a chain of calls and property accesses. */
function rootOf(written: Node): Node {
  const node = bare(written);
  if (node.type === 'CallExpression') return rootOf(node.callee);
  if (node.type === 'SequenceExpression') return rootOf(node.expressions.at(-1) as Node);
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

/**
 * Whether a value comes from the program's own code: a module-level variable, or a call to anything but a global or a
 * parameter. Calls to those, such as `JSON.parse(text)` and `text.trim()`, rarely return a result.
 */
function isFromOwnCode(value: Node, body: AnyFunction, unit: Unit): boolean {
  if (bare(value).type === 'MemberExpression') return false;
  // A closure such as `() => count` only reads a variable of the function around it.
  const name = unit.variableOf(bare(value))?.defs[0]?.name;
  if (name && ![body, undefined].includes(functionAround(name))) return false;
  return possibleSources(value, unit).some((source) => {
    if (source.type !== 'CallExpression') return isModuleVariable(source, unit);
    const root = rootOf(source);
    const definition = unit.variableOf(root)?.defs[0];
    if (root.type !== 'Identifier') return ['ThisExpression', 'Super', 'NewExpression'].includes(root.type);
    return (
      !isGlobal(unit.variableOf(root)) && !(definition?.type === 'Parameter' && definition.node === body)
    );
  });
}

/** Whether cleanup code can override a returned promise, which would leave its rejection unhandled. */
function mayBeOverruled(value: Node, body: AnyFunction): boolean {
  const isUsing = (node: Node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using');
  for (let at: Node | undefined = value; at && at !== body; at = at.parent) {
    if (at.type === 'ForOfStatement' || (at.type === 'TryStatement' && at.finalizer)) return true;
    if (at.type === 'BlockStatement' && at.body.some(isUsing)) return true;
    if (at.type === 'ForStatement' && at.init && isUsing(at.init)) return true;
  }
  return false;
}

function valuesToTrace(body: AnyFunction, unit: Unit): Node[] {
  const values = valuesOf(body, unit);
  const [first] = values;
  const call = body.generator ? undefined : callTaking(body, unit);
  // The error of a chain's callback comes out of the chain, and is recorded where that is returned.
  const isInChain = call && (unit.calls.has(call) || isChainMethod(methodOf(call)[1]));
  if (!first || isInChain || (body.parent.type === 'MethodDefinition' && body.parent.kind === 'constructor'))
    return [];

  const declared = unit.declaredAt(first);
  if (declared === 'other') return [];
  const givesResults =
    body.generator || declared === 'result' || values.some((value) => isClearlyResult(value, unit));
  const isCallback = call && functionAround(body) && !endsItsCall(body, unit);
  return values.filter(
    (value) => mayFail(value, unit) && (givesResults || (!isCallback && isFromOwnCode(value, body, unit))),
  );
}

export function traceReturns(body: AnyFunction, unit: Unit): void {
  const { editor } = unit;
  for (const value of valuesToTrace(body, unit)) {
    // An origin and an inline `gen` record their own locations.
    const isInlineGen =
      unit.calls.get(value) === 'gen' &&
      value.type === 'CallExpression' &&
      value.arguments.at(-1)?.type === 'FunctionExpression';
    if (isOrigin(value, unit) || isInlineGen) continue;
    // An async generator waits for what it returns before its cleanup runs.
    const waits =
      body.async && value.type !== 'AwaitExpression' && (body.generator || !mayBeOverruled(value, body));
    const [since, location] = [sinceFor(value, unit), locationOf(value, endsItsCall(body, unit), unit)];
    const flags = flagsFor(value, unit);
    editor.surround(
      value,
      (code) => js`${editor.helper(waits ? 'backAsync' : 'back')}(${since}, ${code}, ${location}${flags})`,
    );
  }
}
