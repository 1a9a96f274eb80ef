// Records the place at which a function returns an error, in whatever style it is written.
import { js } from '../output/code.ts';
import { type AnyFunction, functionAround, isTypeWrapper, type Node } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { isOrigin } from './origins.ts';
import { endsItsCall, placeOf } from './places.ts';
import {
  bare,
  callTaking,
  isChainMethod,
  isEvident,
  isModuleVariable,
  lineage,
  mayFail,
  methodOf,
} from './shapes.ts';
import { sinceFor } from './since.ts';

/** The expressions of which one is the value of another. */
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

/**
 * Whether a value comes from a call or a variable of this module or class. A function that uses neither may be sent
 * elsewhere as text, as to a browser page, where our helpers do not exist.
 */
function isOfThisModule(value: Node, unit: Unit): boolean {
  return lineage(value, unit).some((start) => {
    let root = start;
    while (
      root.type === 'CallExpression' ||
      root.type === 'MemberExpression' ||
      root.type === 'SequenceExpression'
    ) {
      root = bare(
        root.type === 'CallExpression'
          ? root.callee
          : root.type === 'MemberExpression'
            ? root.object
            : (root.expressions.at(-1) as Node),
      );
    }
    if (start.type !== 'CallExpression') return root === start && isModuleVariable(root, unit);
    return root.type === 'ThisExpression' || root.type === 'Super' || isModuleVariable(root, unit);
  });
}

/** Whether clean-up can overrule the return of a promise, which would leave its rejection unhandled. */
function mayBeOverruled(value: Node, body: AnyFunction): boolean {
  const isUsing = (node: Node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using');
  for (let at: Node | undefined = value; at && at !== body; at = at.parent) {
    if (at.type === 'ForOfStatement' || (at.type === 'TryStatement' && at.finalizer)) return true;
    if (at.type === 'BlockStatement' && at.body.some(isUsing)) return true;
    if (at.type === 'ForStatement' && at.init && isUsing(at.init)) return true;
  }
  return false;
}

function placesIn(body: AnyFunction, unit: Unit): Node[] {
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
    body.generator || declared === 'result' || values.some((value) => isEvident(value, unit));
  const isCallback = call && functionAround(body) && !endsItsCall(body, unit);
  return values.filter(
    (value) => mayFail(value, unit) && (givesResults || (!isCallback && isOfThisModule(value, unit))),
  );
}

export function traceReturns(body: AnyFunction, unit: Unit): void {
  const { editor } = unit;
  for (const value of placesIn(body, unit)) {
    // An origin and an inline `gen` record their own places.
    const isInlineGen =
      unit.calls.get(value) === 'gen' &&
      value.type === 'CallExpression' &&
      value.arguments.at(-1)?.type === 'FunctionExpression';
    if (isOrigin(value, unit) || isInlineGen) continue;
    // An async generator waits for what it returns before its clean-up runs.
    const waits =
      body.async && value.type !== 'AwaitExpression' && (body.generator || !mayBeOverruled(value, body));
    const [since, place] = [sinceFor(value, body, unit), placeOf(value, endsItsCall(body, unit), unit)];
    editor.surround(
      value,
      (code) => js`${editor.helper(waits ? 'backAsync' : 'back')}(${since}, ${code}, ${place})`,
    );
  }
}
