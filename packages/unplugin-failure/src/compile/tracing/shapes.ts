// What the syntax of an expression says about its value.
import {
  type AnyFunction,
  functionAround,
  isNaming,
  isTypeWrapper,
  keyName,
  type Node,
  unwrap,
} from '../syntax.ts';
import type { Unit } from '../unit.ts';

/** Methods that hardly anything but a result has. */
const RESULT_METHOD = /^(?:andThen|orElse|mapErr|tapErr|context|withContext|wrapErr|catchKind)$/;
/** Methods that give a result if they are called on one. */
const CHAIN_METHOD = /^(?:map|tap|match|then|catch|finally)$/;
/** Our functions that give a result. */
const GIVES_RESULT =
  /^(?:(?:ok|err|attempt|all|gather|validate)(?:Async)?|bail|ensure|okOr|gen|asyncResult|fromResult|deserialize\w*)$/;

/** An expression without what leaves its value as it is: types, `await` and the mark of an optional chain. */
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

export const isChainMethod = (name = ''): boolean =>
  RESULT_METHOD.test(name) || /^(?:map|tap|match)$/.test(name);

/** The operands of which an operator gives one. The left of `&&` is given only if it is no object. */
function choicesOf(node: Node): Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type !== 'LogicalExpression') return undefined;
  return node.operator === '&&' ? [node.right] : [node.left, node.right];
}

/**
 * An expression, and each that it may have been taken from: a branch, the receiver of a chain, the result of an `error`,
 * the argument of `err`, the first value of a variable or the list that it runs over. It ends on a circle of variables.
 */
export function lineage(written: Node, { calls, variableOf }: Unit): Node[] {
  const sourceOf = (node: Node): Node | null | undefined => {
    const [receiver, method = ''] = methodOf(node);
    if (node.type === 'MemberExpression') return keyName(node) === 'error' ? node.object : undefined;
    if (
      node.type === 'CallExpression' &&
      /^(?:err|errAsync|bail|asyncResult|all)$/.test(calls.get(node) ?? '')
    )
      return node.arguments[0];
    if (receiver)
      return RESULT_METHOD.test(method) || CHAIN_METHOD.test(method) || method === 'unwrapErr'
        ? receiver
        : undefined;
    const declaration = variableOf(node)?.defs[0]?.node;
    if (declaration?.type !== 'VariableDeclarator') return undefined;
    const loop = declaration.parent.parent;
    return loop.type === 'ForOfStatement' && loop.left === declaration.parent ? loop.right : declaration.init;
  };
  const nodes = new Set([bare(written)]);
  // The loop also visits what it adds.
  for (const node of nodes) {
    for (const source of choicesOf(node) ?? [sourceOf(node)]) if (source) nodes.add(bare(source));
  }
  return [...nodes];
}

/** Whether an expression is plainly a result: made by us, by a method of a result, or tested as one. */
export function isEvident(node: Node, unit: Unit): boolean {
  const isTested = (name: Node) =>
    unit
      .variableOf(name)
      ?.references.some(
        ({ identifier: { parent } }) =>
          parent.type === 'MemberExpression' && /^(?:ok|isOk|isErr)$/.test(keyName(parent) ?? ''),
      );
  return lineage(node, unit).some(
    (step) =>
      GIVES_RESULT.test(unit.calls.get(step) ?? '') ||
      RESULT_METHOD.test(methodOf(step)[1] ?? '') ||
      isTested(step),
  );
}

/** Whether an expression can be an `Err`, or a promise of one, at all. */
export function mayFail(written: Node, unit: Unit): boolean {
  const node = bare(written);
  const ours = unit.calls.get(node);
  if (ours) return ours === 'matchError' || (GIVES_RESULT.test(ours) && !/^ok(?:Async)?$/.test(ours));
  if (node.type === 'LogicalExpression') return mayFail(node.left, unit) || mayFail(node.right, unit);
  if (node.type === 'Identifier') return node.name !== 'undefined';
  if (/^(?:unwrap\w*|expect|orThrow|isOk|isErr)$/.test(methodOf(node)[1] ?? '')) return false;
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
  return holder && (calls.has(holder) || methodOf(holder)[1] === 'match') ? holder : undefined;
}

/** Whether a node names a variable of the module, which outlives any call. An import is one. */
export const isModuleVariable = (name: Node, { variableOf }: Unit): boolean =>
  variableOf(name)?.scope.type === 'module';

/** Whether a variable was given to a function from outside: as a parameter, or to a callback by its closure. */
export function isGiven(name: Node, body: AnyFunction, unit: Unit): boolean {
  const definition = unit.variableOf(name)?.defs[0];
  if (!definition) return false;
  if (definition.type === 'Parameter') return true;
  const home = functionAround(definition.name);
  return home !== undefined && home !== body && callTaking(body, unit) !== undefined;
}
