import {
  type AnyFunction,
  functionAround,
  isFunction,
  isNaming,
  keyName,
  type Node,
  type Tree,
} from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { callTaking, carrierOf, isReturned } from './shapes.ts';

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
    case 'PropertyDefinition': {
      const type = node.parent.parent;
      return [type.id?.name ?? nameGivenBy(type.parent), keyName(node)].filter(Boolean).join('.');
    }
    case 'Property':
      return keyName(node);
    default:
      return undefined;
  }
}

/** Whether a call stands for the function given to it: ours that define one, and a wrapper outside all functions. */
function givesFunction(call: Tree.CallExpression, { calls }: Unit): boolean {
  const ours = calls.get(call);
  if (ours) return /^(?:genFn|fallible|attempt\w*Fn)$/.test(ours);
  return (call.callee.type === 'Identifier' && !functionAround(call)) || isNaming(call);
}

/** The name that a function is given where it is written. A callback has none. */
function ownName(body: Node, unit: Unit): string | undefined {
  const call = isFunction(body) ? callTaking(body, unit) : undefined;
  const isHandler = call && carrierOf(body).parent?.type === 'Property';
  const isCallback =
    call && functionAround(call) && !(call.type === 'CallExpression' && givesFunction(call, unit));
  if (isHandler || isCallback) return undefined;
  for (let at: Node | undefined = body; at; at = at.parent) {
    const name = nameGivenBy(at);
    if (name) return name;
    const isConsumed = at.type === 'CallExpression' && !givesFunction(at, unit);
    if (isConsumed || /Statement$|^NewExpression$/.test(at.type) || (at !== body && isFunction(at))) break;
  }
  return undefined;
}

/** The name of the function around a node. A callback or an inline `gen` goes by that of the one around it. */
function functionName(node: Node, unit: Unit): string {
  let body = /^attempt\w*Fn$/.test(unit.calls.get(node) ?? '') ? node : functionAround(node);
  for (; body; body = functionAround(body)) {
    const name = ownName(body, unit);
    if (name) return name;
  }
  return '';
}

/** Whether leaving a function is leaving the one that it counts as, which a callback's return is not. */
export function endsItsCall(body: AnyFunction, unit: Unit): boolean {
  const outer = functionAround(body);
  const call = callTaking(body, unit);
  if (!outer || !call || ownName(body, unit)) return true;
  return unit.calls.get(call) === 'gen' && isReturned(call) && endsItsCall(outer, unit);
}

/** The string literal for the place of a node. Unless it `isLast`, the function's next place is of the same call. */
export function placeOf(node: Node, isLast: boolean, unit: Unit): string {
  const [file, line, column] = unit.locate(node);
  const place =
    (isLast ? '' : '+') + [line, column, functionName(node, unit).replaceAll('|', '/'), file].join('|');
  // JSON leaves the first two as they are, and they would count as lines. `</script>` would end a component's script.
  return JSON.stringify(place).replace(
    /[\u2028\u2029<]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
