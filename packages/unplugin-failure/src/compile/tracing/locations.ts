// Writes the constant for a source location, with the name of the function that it is in.
import { isFunctionIn } from 'failure-names';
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

const keptName = (node: Node | undefined): string | undefined =>
  node && isNaming(node) && node.arguments[1]?.type === 'Literal'
    ? String(node.arguments[1].value)
    : undefined;

/** tsx renames a function that shadows another name, as `main` to `main2`, and passes the author's name to `__name`. */
function nameKeptFor(body: Node, { scopes }: Unit): string | undefined {
  const uses = scopes.getDeclaredVariables(body)[0]?.references.map(({ identifier }) => identifier) ?? [];
  return [body, ...uses].map(({ parent }) => keptName(parent)).find(Boolean);
}

/** The name that a declaration gives to the value in it. */
function nameGivenBy(node: Node, unit: Unit): string | undefined {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return node.id ? (nameKeptFor(node, unit) ?? node.id.name) : undefined;
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' ? ((node.init && keptName(node.init)) ?? node.id.name) : undefined;
    case 'AssignmentExpression':
      return node.left.type === 'Identifier' ? node.left.name : keyName(node.left);
    case 'MethodDefinition':
    case 'PropertyDefinition': {
      const type = node.parent.parent;
      return [type.id?.name ?? nameGivenBy(type.parent, unit), keyName(node)].filter(Boolean).join('.');
    }
    case 'Property':
      return keyName(node);
    default:
      return undefined;
  }
}

/**
 * Whether a call returns a wrapper of the function that it is given, as `genFn` does. A call outside any function is
 * assumed to.
 */
function givesFunction(call: Tree.CallExpression, { calls }: Unit): boolean {
  const ours = calls.get(call);
  if (ours) return isFunctionIn(ours, 'definesFunction');
  return (call.callee.type === 'Identifier' && !functionAround(call)) || isNaming(call);
}

/** The name that a function is given where it is written. A callback has none. */
export function ownName(body: Node, unit: Unit): string | undefined {
  const call = isFunction(body) ? callTaking(body, unit) : undefined;
  const isHandler = call && carrierOf(body).parent?.type === 'Property';
  const isCallback =
    call && functionAround(call) && !(call.type === 'CallExpression' && givesFunction(call, unit));
  if (isHandler || isCallback) return undefined;
  for (let at: Node | undefined = body; at; at = at.parent) {
    const name = nameGivenBy(at, unit);
    if (name) return name;
    const isConsumed = at.type === 'CallExpression' && !givesFunction(at, unit);
    if (isConsumed || /Statement$|^NewExpression$/.test(at.type) || (at !== body && isFunction(at))) break;
  }
  return undefined;
}

/** The name of the enclosing function. A callback or an inline `gen` uses the name of the function that contains it. */
function functionName(node: Node, unit: Unit): string {
  let body = isFunctionIn(unit.calls.get(node), 'wrapsAttempt') ? node : functionAround(node);
  for (; body; body = functionAround(body)) {
    const name = ownName(body, unit);
    if (name) return name;
  }
  return '';
}

/**
 * Whether a return from this function ends the call that a trace shows. A callback is shown as the function around it,
 * so its own return does not.
 */
export function endsItsCall(body: AnyFunction, unit: Unit): boolean {
  const outer = functionAround(body);
  const call = callTaking(body, unit);
  if (!outer || !call || ownName(body, unit)) return true;
  return unit.calls.get(call) === 'gen' && isReturned(call) && endsItsCall(outer, unit);
}

/**
 * Returns the string literal for a node's source location. Unless `isLast` is set, it starts with `+`, which means that
 * the function's next location belongs to the same call.
 */
export function locationOf(node: Node, isLast: boolean, unit: Unit): string {
  const [file, line, column] = unit.locate(node);
  const location =
    (isLast ? '' : '+') + [line, column, functionName(node, unit).replaceAll('|', '/'), file].join('|');
  // JSON does not escape the line separators U+2028 and U+2029, which would shift line numbers. `<` is escaped because
  // `</script>` would end the script of a Vue or Svelte file.
  return JSON.stringify(location).replace(
    /[\u2028\u2029<]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
