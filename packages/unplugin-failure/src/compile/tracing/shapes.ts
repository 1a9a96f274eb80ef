// What the syntax of an expression says about its value.
import type { Variable } from '@typescript-eslint/scope-manager';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { type AnyFunction, isNaming, isTypeWrapper, keyName, type Node, unwrap } from '../syntax.ts';
import type { Unit } from '../unit.ts';

/** Whether a method name is distinctive enough to identify its receiver as a result. */
export const isResultMethod = (name: string | undefined): boolean =>
  isMethodIn(name, 'keepsSide', 'continues');

/** Whether a method returns a result when called on one, or takes handlers that may return one. */
export const isChainMethod = (name: string | undefined): boolean =>
  isResultMethod(name) || isMethodIn(name, 'onValue', 'matches');

const PROMISE_METHODS = ['then', 'catch', 'finally'];

/** Array and map methods that return one of their items. */
const LOOK_UPS = ['at', 'find', 'findLast', 'get', 'pop', 'shift'];

const givesResult = (name: string | undefined): boolean =>
  name === 'gen' ||
  isFunctionIn(name, 'alwaysOk', 'makesErr', 'attempts', 'passesOn', 'runsTask', 'converts');

/** Strips the wrappers that do not change a value: type assertions, `await` and the optional chain node. */
export function bare(written: Node): Node {
  const node = unwrap(written);
  if (node.type === 'AwaitExpression') return bare(node.argument);
  return node.type === 'ChainExpression' ? bare(node.expression) : node;
}

/** The object and the name in `object.name(…)`. */
export function methodOf(node: Node): [receiver: Node, name: string] | [] {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined;
  return callee?.type === 'MemberExpression' ? [callee.object, keyName(callee) ?? ''] : [];
}

/**
 * The operands that can be an operator's value. The left side of `&&` is its value only when falsy, so it is never a
 * result.
 */
function choicesOf(node: Node): Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type !== 'LogicalExpression') return undefined;
  return node.operator === '&&' ? [node.right] : [node.left, node.right];
}

/** The values assigned to a variable, or the list that it iterates over. */
function valuesOf(variable: Variable | undefined): Node[] {
  return (variable?.references ?? []).flatMap(({ writeExpr }) => writeExpr ?? []);
}

/**
 * An expression, and every expression that its value may have come from: a branch, the receiver of a chain, the object
 * of a field, the item of a list, the argument of `err`, or a value assigned to a local variable.
 */
export function possibleSources(written: Node, unit: Unit): Node[] {
  const sourcesOf = (node: Node): (Node | null | undefined)[] => {
    if (node.type === 'MemberExpression') return [node.object];
    if (node.type === 'ArrayExpression') return node.elements;
    if (node.type === 'SpreadElement') return [node.argument];
    if (node.type === 'AssignmentExpression') return [node.left, node.right];
    if (node.type === 'Identifier')
      return isModuleVariable(node, unit) ? [] : valuesOf(unit.variableOf(node));
    if (node.type !== 'CallExpression') return [];
    if (isFunctionIn(unit.calls.get(node), 'alwaysErr', 'passesOn')) return [node.arguments[0]];
    const [receiver, name = ''] = methodOf(node);
    const keepsError =
      isChainMethod(name) || name === 'unwrapErr' || [...PROMISE_METHODS, ...LOOK_UPS].includes(name);
    return keepsError ? [receiver] : [];
  };
  const nodes = new Set([bare(written)]);
  // The loop also visits the items that are added while it runs.
  for (const node of nodes) {
    for (const source of choicesOf(node) ?? sourcesOf(node)) if (source) nodes.add(bare(source));
  }
  return [...nodes];
}

/** Whether an expression is plainly a result: made by us, by a method of a result, or tested as one. */
export function isClearlyResult(node: Node, unit: Unit): boolean {
  const isTest = (name: string | undefined) => name === 'ok' || isMethodIn(name, 'tests');
  const isTested = (name: Node) =>
    unit
      .variableOf(name)
      ?.references.some(
        ({ identifier: { parent } }) => parent.type === 'MemberExpression' && isTest(keyName(parent)),
      );
  // A result's field, such as `value`, is not itself a result.
  if (bare(node).type === 'MemberExpression') return false;
  return possibleSources(node, unit).some(
    (step) => givesResult(unit.calls.get(step)) || isResultMethod(methodOf(step)[1]) || isTested(step),
  );
}

/** Whether an expression can be an `Err`, or a promise of one, at all. */
export function mayFail(written: Node, unit: Unit): boolean {
  const node = bare(written);
  const ours = unit.calls.get(node);
  if (ours) return isFunctionIn(ours, 'matches') || (givesResult(ours) && !isFunctionIn(ours, 'alwaysOk'));
  if (node.type === 'LogicalExpression') return mayFail(node.left, unit) || mayFail(node.right, unit);
  if (node.type === 'Identifier') return node.name !== 'undefined';
  if (isMethodIn(methodOf(node)[1], 'unwraps', 'tests')) return false;
  return /^(?:Call|Member|Assignment|Conditional)Expression$/.test(node.type);
}

/** The outermost expression whose value is always that of a node, once it has been reached. */
export function carrierOf(node: Node): Node {
  const { parent } = node;
  const isCarried =
    parent &&
    (isTypeWrapper(parent) ||
      isNaming(parent) ||
      (parent.type === 'ConditionalExpression' && parent.test !== node) ||
      (parent.type === 'SequenceExpression' && parent.expressions.at(-1) === node));
  return isCarried ? carrierOf(parent) : node;
}

/** Whether the value of a node is what its function returns. */
export function isReturned(node: Node): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  return (
    parent?.type === 'ReturnStatement' ||
    (parent?.type === 'ArrowFunctionExpression' && parent.body === carrier)
  );
}

/** The call that a function is an argument of, alone or as a handler of `match` or `matchError`. */
export function callTaking(body: AnyFunction, { calls }: Unit): Node | undefined {
  const { parent } = carrierOf(body);
  if (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') return parent;
  const holder =
    parent?.type === 'Property'
      ? parent.parent.parent
      : parent?.type === 'ArrayExpression'
        ? parent.parent
        : undefined;
  return holder && (calls.has(holder) || isMethodIn(methodOf(holder)[1], 'matches')) ? holder : undefined;
}

/** Whether a node names a variable of the module, which outlives any call. An import is one. */
export const isModuleVariable = (name: Node, { variableOf }: Unit): boolean =>
  variableOf(name)?.scope.type === 'module';
