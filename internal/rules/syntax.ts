import { ts } from 'failure-compiler';
import { isFunctionIn } from 'failure-names';
import type { Edit } from './rule.ts';
import type { Types } from './types.ts';

const { SyntaxKind } = ts;

export type AnyFunction =
  | ts.ArrowFunction
  | ts.FunctionExpression
  | ts.FunctionDeclaration
  | ts.MethodDeclaration
  | ts.ConstructorDeclaration
  | ts.GetAccessorDeclaration
  | ts.SetAccessorDeclaration;

export const isFunctionExpression = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export const isFunction = (node: ts.Node): node is AnyFunction =>
  isFunctionExpression(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isMethodDeclaration(node) ||
  ts.isConstructorDeclaration(node) ||
  ts.isGetAccessorDeclaration(node) ||
  ts.isSetAccessorDeclaration(node);

export const isGenerator = (node: AnyFunction): boolean =>
  'asteriskToken' in node && Boolean(node.asteriskToken);

/** Whether a declaration has any of some modifiers, such as `async`. */
export function hasModifier(node: ts.Node, ...kinds: ts.SyntaxKind[]): boolean {
  const { modifiers } = node as { modifiers?: readonly ts.Node[] };
  return modifiers?.some(({ kind }) => kinds.includes(kind)) ?? false;
}

export const isAsync = (node: AnyFunction): boolean => hasModifier(node, SyntaxKind.AsyncKeyword);

/** An expression without the parentheses around it. */
export const bare = (node: ts.Node): ts.Node =>
  ts.isParenthesizedExpression(node) ? bare(node.expression) : node;

/** The node that uses an expression, past any parentheses. */
export const userOf = ({ parent }: ts.Node): ts.Node =>
  ts.isParenthesizedExpression(parent) ? userOf(parent) : parent;

/** The operand of `await`, or else the expression itself. */
export const unawaited = (node: ts.Node): ts.Node =>
  ts.isAwaitExpression(node) ? bare(node.expression) : node;

export const argumentsOf = (call: ts.CallExpression | ts.NewExpression): ts.Node[] =>
  Array.from(call.arguments ?? [], bare);

export const isMemberAccess = (
  node: ts.Node,
): node is ts.PropertyAccessExpression | ts.ElementAccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

/** The parts of a binary expression, if its operator is one of some. */
export function operation(node: ts.Node, ...operators: ts.SyntaxKind[]) {
  if (!ts.isBinaryExpression(node) || !operators.includes(node.operatorToken.kind)) return undefined;
  return { left: bare(node.left), operator: node.operatorToken.kind, right: bare(node.right) };
}

/** The parts of `&&`, `||` or `??`. */
export const logical = (node: ts.Node) =>
  operation(
    node,
    SyntaxKind.AmpersandAmpersandToken,
    SyntaxKind.BarBarToken,
    SyntaxKind.QuestionQuestionToken,
  );

/** The parts of `===`, `!==`, `==` or `!=`. */
export const equality = (node: ts.Node) =>
  operation(
    node,
    SyntaxKind.EqualsEqualsEqualsToken,
    SyntaxKind.ExclamationEqualsEqualsToken,
    SyntaxKind.EqualsEqualsToken,
    SyntaxKind.ExclamationEqualsToken,
  );

export const isLeftOfLogical = (node: ts.Node): boolean => logical(userOf(node))?.left === node;

export const isAssignment = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= SyntaxKind.LastAssignment;

export const isUnary = (node: ts.Node): boolean =>
  ts.isPrefixUnaryExpression(node) ||
  ts.isPostfixUnaryExpression(node) ||
  ts.isVoidExpression(node) ||
  ts.isTypeOfExpression(node) ||
  ts.isDeleteExpression(node);

/** The nodes around one, innermost first, up to the function that it is in. */
export function enclosing({ parent }: ts.Node): ts.Node[] {
  return !parent || isFunction(parent) ? [] : [parent, ...enclosing(parent)];
}

export function functionAround(node: ts.Node): AnyFunction | undefined {
  return (enclosing(node).at(-1) ?? node).parent as AnyFunction | undefined; // Only a function ends the list.
}

/** The generator around a node, if it is written as the argument of `genFn`, `gen` or `fallible`. */
export function bodyAround(node: ts.Node, types: Types): AnyFunction | undefined {
  const body = functionAround(node);
  return body && isGenerator(body) && isFunctionIn(types.functionCalledBy(userOf(body)), 'runsBody')
    ? body
    : undefined;
}

/** The parts of a call such as `receiver.name(…)`. */
export function methodCall(node: ts.Node) {
  const callee = ts.isCallExpression(node) && bare(node.expression);
  if (!callee || !ts.isPropertyAccessExpression(callee)) return undefined;
  return { receiver: bare(callee.expression), property: callee.name, name: callee.name.text };
}

/** The expressions that an expression may evaluate to, through `?:`, `&&`, `||`, `??` and commas. */
export function branchesOf(written: ts.Node): ts.Node[] {
  const node = bare(written);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  const last = operation(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.CommaToken);
  if (last) return branchesOf(last.right);
  const either = logical(node);
  return either ? [either.left, either.right].flatMap(branchesOf) : [node];
}

export const replace = (node: ts.Node, text: string): Edit => ({
  start: node.getStart(),
  end: node.end,
  text,
});

/** Puts `yield* operand` in the place of a node. */
export const yieldEdit = (node: ts.Node, operand: string): Edit =>
  replace(node, logical(node.parent) ? `(yield* ${operand})` : `yield* ${operand}`);

/** The `catch` clauses that would see a throw at a node, within its function. */
export function handlersAround(node: ts.Node): ts.CatchClause[] {
  const around = enclosing(node);
  return around.flatMap((outer) =>
    ts.isTryStatement(outer) && outer.catchClause && around.includes(outer.tryBlock) ? outer.catchClause : [],
  );
}
