// Records the source location of each `yield*`.
import { js } from '../output/code.ts';
import type { AnyFunction, Node, Tree } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { endsItsCall, locationOf } from './locations.ts';
import { flagsFor, sinceFor } from './provenance.ts';

/** The arguments of `pass` and `watch` that follow the result. */
export function traceYield(node: Tree.YieldExpression, body: AnyFunction, unit: Unit): string {
  const operand = node.argument as Node;
  return `${locationOf(node, endsItsCall(body, unit), unit)}, ${sinceFor(operand, unit)}${flagsFor(operand, unit)}`;
}

/** Records the locations of a body that stays a generator. */
export function traceGenerator(body: AnyFunction, unit: Unit): void {
  const { editor } = unit;
  const parts = unit.partsOf(body);
  if (parts.isTraced) return;
  parts.isTraced = true;
  for (const node of parts.yields.filter(({ delegate }) => delegate)) {
    const rest = traceYield(node, body, unit);
    editor.surround(node.argument as Node, (code) => js`${editor.helper('watch')}((${code}), ${rest})`);
  }
}
