import type { TSESTree } from '@typescript-eslint/types';
import { visitorKeys } from 'oxc-parser';

export type { TSESTree as Tree };
export type Node = TSESTree.Node;
export type AnyFunction =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export const startOf = (node: Node): number => node.range[0];
export const endOf = (node: Node): number => node.range[1];

export function isFunction(node: Node): node is AnyFunction {
  const { type } = node;
  return (
    type === 'FunctionExpression' || type === 'ArrowFunctionExpression' || type === 'FunctionDeclaration'
  );
}

/** The nodes directly inside one, in the order of the source. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    for (const child of Array.isArray(value) ? value : [value]) if (child) children.push(child);
  }
  return children.sort((a, b) => startOf(a) - startOf(b));
}

/** Visits a tree from the top, and gives each node its `parent`. It uses no recursion, so any depth will do. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (const child of childrenOf(node).reverse()) pending.push(Object.assign(child, { parent: node }));
  }
}

/** Whether a node only says something about the type of the expression in it. */
export function isTypeWrapper(node: Node): node is Node & { expression: TSESTree.Expression } {
  return /^TS(?:(?:As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/.test(node.type);
}

export const unwrap = (node: Node): Node => (isTypeWrapper(node) ? unwrap(node.expression) : node);

export function functionAround(node: Node): AnyFunction | undefined {
  let { parent } = node;
  while (parent && !isFunction(parent)) parent = parent.parent;
  return parent;
}

export const isDirective = (node: Node): boolean => 'directive' in node && typeof node.directive === 'string';

/** Whether a node is a call that a test runner moves above the imports, such as `vi.mock(…)`. */
export function isHoistedCall(node: Node): boolean {
  const callee = node.type === 'CallExpression' && node.callee;
  const runner = callee && callee.type === 'MemberExpression' && callee.object;
  const isRunner = runner && runner.type === 'Identifier' && /^(?:vi|jest)$/.test(runner.name);
  return isRunner && /^(?:mock|hoisted)$/.test(keyName(callee) ?? '');
}

/** The name in `a.name`, `{ name: … }` or a method's definition. */
export function keyName(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'Literal') return String(key.value);
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  return key?.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : undefined;
}

/** Whether a node is `__name(fn, 'name')`, with which tsx keeps a function's name. It returns that function. */
export const isNaming = (node: Node): node is Node & { arguments: [Node, Node] } =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === '__name';
