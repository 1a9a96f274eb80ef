// The time at which a call began. Places that are older belong to an earlier use of the same error.
import { type AnyFunction, functionAround, isDirective, type Node, walk } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { isGiven, isModuleVariable, lineage } from './shapes.ts';

/** Code for the time at which the current call of a function began. */
export function startOfCall(body: AnyFunction, { editor, partsOf }: Unit): string {
  const now = `${editor.helper('now')}()`;
  const first = body.body.type === 'BlockStatement' && body.body.body.find((node) => !isDirective(node));
  if (!first) return now;
  const parts = partsOf(body);
  if (!parts.hasSince) editor.surround(first, (code) => [`const ${editor.name('since')} = ${now}; `, code]);
  parts.hasSince = true;
  return editor.name('since');
}

function usesLocals(value: Node, body: AnyFunction, { variableOf }: Unit): boolean {
  let isFound = false;
  walk(value, (node) => {
    const definition = variableOf(node)?.defs[0];
    isFound ||=
      definition !== undefined && definition.type !== 'Parameter' && functionAround(definition.name) === body;
  });
  return isFound;
}

/** Code for the time after which the route of a value is this call's own. It is to run before the value does. */
export function sinceFor(value: Node, body: AnyFunction, unit: Unit): string {
  const sources = lineage(value, unit);
  const mayBeCached = sources.some((node) => isModuleVariable(node, unit));
  // What the caller gave has come by a route that began before this call.
  if (!mayBeCached && sources.some((node) => isGiven(node, body, unit))) return '0';
  const isMadeHere = !body.generator && !usesLocals(value, body, unit);
  return isMadeHere ? `${unit.editor.helper('now')}()` : startOfCall(body, unit);
}
