// Records which step of a chain has failed, in `load(id).andThen(check).andThen(save).mapErr(log)`. An error passes
// every later step too, and the first location of each call is the one that is shown.
import { isMethodIn } from 'failure-names';
import { js } from '../output/code.ts';
import { type Node, type Tree, unwrap } from '../syntax.ts';
import type { Unit } from '../unit.ts';
import { locationOf } from './locations.ts';
import { isOrigin } from './origins.ts';
import { flagsFor, sinceFor } from './provenance.ts';
import { bare, isChainMethod, isResultMethod, isReturned, mayFail, methodOf } from './shapes.ts';

const isLink = (node: Node | undefined): boolean => {
  const name = node && methodOf(node)[1];
  return isChainMethod(name) || isMethodIn(name, 'unwraps');
};

/** Whether a part of an expression may be skipped by a `?.` before it, which a call around that part would defeat. */
function isInOptionalChain(node: Node): boolean {
  let at = node;
  while (
    at.parent?.type === 'MemberExpression' ||
    at.parent?.type === 'CallExpression' ||
    at.parent?.type === 'TSNonNullExpression'
  )
    at = at.parent;
  return at.parent?.type === 'ChainExpression';
}

/** Traces a method chain if this call is its last one. */
export function traceChain(last: Tree.CallExpression, unit: Unit): void {
  const isContinued =
    last.parent.type === 'MemberExpression' && last.parent.object === last && isLink(last.parent.parent);
  if (!isLink(last) || isContinued || isInOptionalChain(last)) return;
  const links: Node[] = [];
  let head: Node = last;
  for (; isLink(head); head = unwrap(methodOf(head)[0] as Node)) links.unshift(head);
  const names = links.map((link) => methodOf(link)[1]);
  if (!names.some(isResultMethod) && !names.includes('unwrapOrElse')) return;

  const isCall = bare(head).type === 'CallExpression' && mayFail(head, unit);
  const steps = [
    ...(isCall ? [head] : []),
    ...links.filter((_, index) => isMethodIn(names[index], 'continues')),
  ];
  // If only one step can fail, the location of the `return` identifies it, unless a handler reads the trace first.
  const hasHandler = names.some((name) => isMethodIn(name, 'onError', 'matches') && name !== 'withContext');
  if (steps.length < 2 && !hasHandler) return;

  for (const step of steps) {
    if (isOrigin(bare(step), unit) || (step === last && !isReturned(last))) continue;
    const callee = step !== head && unwrap((step as Tree.CallExpression).callee);
    const location = locationOf(
      callee && callee.type === 'MemberExpression' ? callee.property : step,
      false,
      unit,
    );
    const [since, flags] = [sinceFor(step, unit), flagsFor(step, unit)];
    unit.editor.surround(
      step,
      (code) => js`${unit.editor.helper('back')}(${since}, ${code}, ${location}${flags})`,
    );
  }
}
