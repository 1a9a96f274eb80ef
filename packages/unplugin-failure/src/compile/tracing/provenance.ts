// Where a returned value comes from, as far as the syntax shows. The trace store needs that to tell a fresh error from
// an old one: failure-core/src/compiled/traces/README.md says how.
import type { Variable } from '@typescript-eslint/scope-manager';
import { FROM_PARAMETER, PASSED_AS_ARGUMENT, STORED, IN_ASYNC_FUNCTION } from 'failure-names';
import {
  type AnyFunction,
  endOf,
  functionAround,
  isDirective,
  isTypeWrapper,
  keyName,
  type Node,
  startOf,
  walk,
} from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { callTaking, isModuleVariable, possibleSources, methodOf } from './shapes.ts';

/** Collection methods that store their argument. */
const KEEPS = ['set', 'add', 'push', 'unshift', 'put'];

/** Code for the time at which the current call of a function began. */
function startOfCall(body: AnyFunction, { editor, partsOf }: Unit): string {
  const block = body.body;
  const now = `${editor.helper('now')}()`;
  if (block.type !== 'BlockStatement') return now;
  // It comes straight after the brace, because a comment before the first statement may belong to that statement.
  const directive = block.body.filter(isDirective).at(-1);
  const declaration = `${directive ? ';' : ''} const ${editor.name('since')} = ${now};`;
  const parts = partsOf(body);
  if (!parts.hasSince) editor.prepend(block, directive ? endOf(directive) : startOf(block) + 1, declaration);
  parts.hasSince = true;
  return editor.name('since');
}

/** Whether the error of a value may have been made by an earlier statement of its function. */
function usesEarlierWork(value: Node, body: AnyFunction, unit: Unit): boolean {
  let isFound = possibleSources(value, unit).some(({ type }) => type === 'MemberExpression');
  walk(value, (node) => {
    const definition = unit.variableOf(node)?.defs[0];
    const isLocal = definition !== undefined && functionAround(definition.name) === body;
    isFound ||= isLocal && (definition.type !== 'Parameter' || node === value);
  });
  return isFound;
}

/**
 * Returns code for the clock value after which an error's trace steps belong to this call. It must run before `value`
 * is evaluated.
 */
export function sinceFor(value: Node, unit: Unit): string {
  const body = functionAround(value);
  // The default of a parameter runs before the variable for the start of the call exists.
  const isInBody = body !== undefined && startOf(value) >= startOf(body.body);
  const needsStart = isInBody && (body.async || body.generator || usesEarlierWork(value, body, unit));
  return needsStart ? startOfCall(body, unit) : `${unit.editor.helper('now')}()`;
}

/** Whether a variable was given to a function from outside: as a parameter, or to a callback by its closure. */
function isFromParameter(variable: Variable | undefined, body: AnyFunction | undefined, unit: Unit): boolean {
  const definition = variable?.defs[0];
  const home = definition && functionAround(definition.name);
  if (!home || !body) return false;
  return home === body ? definition.type === 'Parameter' : callTaking(body, unit) !== undefined;
}

/** What a use of a variable does with its result or its error: `PASSED_AS_ARGUMENT`, `STORED` or neither. */
function escapeOf(use: Node, unit: Unit): number {
  const { parent } = use;
  if (!parent) return 0;
  const isCarried =
    isTypeWrapper(parent) ||
    ['ArrayExpression', 'ObjectExpression', 'Property'].includes(parent.type) ||
    (parent.type === 'MemberExpression' && keyName(parent) === 'error');
  if (isCarried) return escapeOf(parent, unit);
  if (parent.type === 'AssignmentExpression' && parent.right === use) {
    const target = unit.variableOf(parent.left)?.defs[0];
    return target && functionAround(target.name) === functionAround(use) ? 0 : STORED;
  }
  if (parent.type !== 'CallExpression' || parent.callee === use || unit.calls.has(parent)) return 0;
  return KEEPS.includes(methodOf(parent)[1] ?? '') ? STORED : PASSED_AS_ARGUMENT;
}

/** The last argument of a helper that records a value, with its comma, or nothing if no flag is set. */
export function flagsFor(value: Node, unit: Unit): string {
  const body = functionAround(value);
  const sources = possibleSources(value, unit);
  let flags = body?.async ? IN_ASYNC_FUNCTION : 0;
  // A method's receiver, as in `this.users.find(id)`, does not necessarily store the value that the method returns.
  const isReadDirectly = !sources.some((source) => methodOf(source)[0] && !unit.calls.has(source));
  for (const source of sources) {
    const variable = unit.variableOf(source);
    if (isModuleVariable(source, unit) || source.type === 'ThisExpression')
      flags |= isReadDirectly ? STORED : 0;
    else if (source.type === 'AssignmentExpression') flags |= escapeOf(source.right, unit);
    else for (const { identifier } of variable?.references ?? []) flags |= escapeOf(identifier, unit);
    if (isFromParameter(variable, body, unit)) flags |= FROM_PARAMETER;
  }
  return flags ? `, ${flags}` : '';
}
