import { isFunction, keyName, type Node, startOf, type Tree } from './syntax.ts';
import type { Unit } from './unit.ts';

/** The name that a declaration gives to the value in it. */
function nameGivenBy(node: Node): string | undefined {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return node.id?.name;
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' ? node.id.name : undefined;
    case 'AssignmentExpression':
      return node.left.type === 'Identifier' ? node.left.name : keyName(node.left);
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return [node.parent.parent.id?.name, keyName(node)].filter(Boolean).join('.');
    case 'Property':
      return keyName(node);
    default:
      return undefined;
  }
}

/** Whether a call stands for the function given to it. `__name` is how tsx keeps a function's name. */
function givesFunction({ callee }: Tree.CallExpression, ours = ''): boolean {
  return (
    /^(?:genFn|fallible|attempt\w*Fn)$/.test(ours) ||
    (callee.type === 'Identifier' && callee.name === '__name')
  );
}

/** The name of the function around a node. A callback or an inline `gen` goes by that of the one around it. */
function functionName(node: Node, { calls }: Unit): string {
  let isFunctionValue = false;
  for (let at: Node | undefined = node; at; at = at.parent) {
    const call = calls.get(at);
    if (isFunction(at) || call === 'attemptFn' || call === 'attemptAsyncFn') isFunctionValue = true;
    const name = isFunctionValue && nameGivenBy(at);
    if (name) return name;
    const isConsumed = at.type === 'CallExpression' && !givesFunction(at, call);
    if (isConsumed || /Statement$|^NewExpression$/.test(at.type)) isFunctionValue = false;
  }
  return '';
}

/** The string literal that stands for the place of a node in a return trace. */
export function placeOf(node: Node, unit: Unit): string {
  const name = functionName(node, unit).replaceAll('|', '/');
  const place = [...unit.editor.source.placeOf(startOf(node)), name, unit.file].join('|');
  // JSON leaves these two as they are, and they would count as lines.
  return JSON.stringify(place).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
