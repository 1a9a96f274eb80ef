import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isFunctionIn } from 'failure-names';
import type { Types } from './types.ts';

export type AnyFunction =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export function isFunction(node: TSESTree.Node): node is AnyFunction {
  return /^(?:ArrowFunctionExpression|FunctionDeclaration|FunctionExpression)$/.test(node.type);
}

/** The nodes around one, innermost first, up to the function that it is in. */
export function enclosing(node: TSESTree.Node): TSESTree.Node[] {
  const { parent } = node;
  return !parent || isFunction(parent) ? [] : [parent, ...enclosing(parent)];
}

export function functionAround(node: TSESTree.Node): AnyFunction | undefined {
  return (enclosing(node).at(-1) ?? node).parent as AnyFunction | undefined; // Only a function ends the list.
}

/** The generator around a node, if it is written as the argument of `genFn`, `gen` or `fallible`. */
export function bodyAround(node: TSESTree.Node, types: Types): AnyFunction | undefined {
  const body = functionAround(node);
  return body?.generator && isFunctionIn(types.functionCalledBy(body.parent), 'runsBody') ? body : undefined;
}

/** The parts of a call such as `receiver.name(…)`. */
export function methodCall(node: TSESTree.Node) {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object: receiver, property, computed } = node.callee;
  return computed || property.type !== 'Identifier' ? undefined : { receiver, property, name: property.name };
}

/** The expressions that may give another its value, behind `?:`, `&&`, `||`, `??` and commas. */
export function branchesOf(node: TSESTree.Expression): TSESTree.Expression[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(branchesOf);
    default:
      return [node];
  }
}

/** Puts `yield* operand` in the place of a node. */
export function yieldFix(node: TSESTree.Node, operand: string): TSESLint.ReportFixFunction {
  const needsBrackets = node.parent?.type === 'LogicalExpression';
  return (fixer) => fixer.replaceText(node, needsBrackets ? `(yield* ${operand})` : `yield* ${operand}`);
}

/** The `catch` clauses that would see a throw at a node, within its function. */
export function handlersAround(node: TSESTree.Node): TSESTree.CatchClause[] {
  const around = enclosing(node);
  return around.flatMap((outer) =>
    outer.type === 'TryStatement' && outer.handler && around.includes(outer.block) ? outer.handler : [],
  );
}
