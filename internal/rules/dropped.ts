import { ts } from 'failure-compiler';
import { isFunctionIn } from 'failure-names';
import { isHandled } from './handled.ts';
import {
  branchesOf,
  isAssignment,
  isLeftOfLogical,
  isMemberAccess,
  isUnary,
  methodCall,
  unawaited,
} from './syntax.ts';
import type { Types } from './types.ts';

/** These give back the array that they changed, which the caller still holds. */
const IN_PLACE = ['sort', 'reverse', 'fill', 'copyWithin'];

function isKeptElsewhere(node: ts.Node, types: Types): boolean {
  if (isUnary(node) || isAssignment(unawaited(node))) return true;
  // As in `cached || fill()`, which only asks whether there is one.
  if (ts.isIdentifier(node) || isMemberAccess(node)) return isLeftOfLogical(node);
  const call = methodCall(node);
  return call !== undefined && IN_PLACE.includes(call.name) && types.isList(types.of(call.receiver));
}

/** Whether a node is a call of `partition` or `partitionAsync` that can give errors. */
export function isPartition(written: ts.Node, types: Types): boolean {
  const node = unawaited(written);
  if (!isFunctionIn(types.functionCalledBy(node), 'partitions')) return false;
  const errors = types
    .awaited(types.of(node))
    .flatMap((pair) => types.propertyOf(pair, '1')?.getNumberIndexType() ?? []);
  return errors.some(({ flags }) => !(flags & ts.TypeFlags.Never));
}

type Kind = 'dropped' | 'droppedList' | 'droppedErrors' | 'droppedHelper';

/** Says what is dropped if the value of an expression goes unused, such as a result or an array of results. */
export function droppedBy(expression: ts.Node, types: Types): { node: ts.Node; kind: Kind }[] {
  return branchesOf(expression).flatMap((node): { node: ts.Node; kind: Kind }[] => {
    if (isKeptElsewhere(node, types)) return [];
    const type = types.of(node);
    if (types.mayFail(type)) return isHandled(node, types) ? [] : [{ node, kind: 'dropped' }];
    if (types.mayHoldFailures(type)) return [{ node, kind: 'droppedList' }];
    if (types.mayBeHelper(type)) return [{ node, kind: 'droppedHelper' }];
    return isPartition(node, types) ? [{ node, kind: 'droppedErrors' }] : [];
  });
}
