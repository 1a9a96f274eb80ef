// Records the place where an error becomes an `Err`.
import type { Call } from './calls.ts';
import { js } from './code.ts';
import { placeOf } from './places.ts';
import { isFunction, keyName, type Node, unwrap } from './syntax.ts';
import type { Unit } from './unit.ts';

/** Whether a callback's parameters are the error of a result. */
function isErrorHandler({ parent }: Node, { calls }: Unit): boolean {
  if (parent?.type === 'Property')
    return keyName(parent) === 'err' || calls.get(parent.parent.parent) === 'matchError';
  return parent?.type === 'CallExpression' && /^(?:orElse|catchKind)$/.test(keyName(parent.callee) ?? '');
}

/** Whether an error was taken out of another result, so that it is on its way and not being used again. */
function isTakenOut(written: Node, unit: Unit): boolean {
  const node = unwrap(written);
  if (node.type === 'ChainExpression') return isTakenOut(node.expression, unit);
  if (node.type === 'MemberExpression') return keyName(node) === 'error';
  if (node.type === 'CallExpression') return keyName(node.callee) === 'unwrapErr';
  const [definition] = unit.variableOf(node)?.defs ?? [];
  if (!definition) return false;
  const { name, node: declaration } = definition;
  if (name.parent.type === 'Property') return keyName(name.parent) === 'error';
  if (isFunction(declaration)) return isErrorHandler(declaration, unit);
  const value = declaration.type === 'VariableDeclarator' && declaration.init;
  return value ? value.type !== 'Identifier' && isTakenOut(value, unit) : false;
}

export function traceOrigin({ name, node }: Call, unit: Unit): void {
  const { editor } = unit;
  const record = (helper: string, before = () => '') =>
    editor.surround(node, (code) => js`${editor.helper(helper)}(${before()}${code}, ${placeOf(node, unit)})`);

  if (['err', 'errAsync', 'bail', 'ensure', 'okOr'].includes(name)) {
    const error = node.arguments.at(-1);
    record(error && isTakenOut(error, unit) ? 'forward' : 'origin');
  } else if (name === 'attempt' || name === 'attemptAsync') {
    record('caught', () => `${editor.helper('now')}(), `);
  } else if (name === 'attemptFn' || name === 'attemptAsyncFn') {
    record('caughtBy');
  }
}
