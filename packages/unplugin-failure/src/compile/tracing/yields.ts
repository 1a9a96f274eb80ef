// Records the places of `yield*`.
import { js } from '../output/code.ts';
import type { AnyFunction, Node, Tree } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { endsItsCall, placeOf } from './places.ts';
import { sinceFor } from './since.ts';

/** The last two arguments of `pass` and `watch`. */
export function traceYield(node: Tree.YieldExpression, body: AnyFunction, unit: Unit): string {
  return `${placeOf(node, endsItsCall(body, unit), unit)}, ${sinceFor(node.argument as Node, body, unit)}`;
}

/** Records the places of a body that stays a generator. */
export function traceGenerator(body: AnyFunction, unit: Unit): void {
  const { editor } = unit;
  const parts = unit.partsOf(body);
  if (parts.isWatched) return;
  parts.isWatched = true;
  for (const node of parts.yields.filter(({ delegate }) => delegate)) {
    const place = traceYield(node, body, unit);
    editor.surround(node.argument as Node, (code) => js`${editor.helper('watch')}((${code}), ${place})`);
  }
}
