import { ts } from 'failure-compiler';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { isHandled } from './handled.ts';
import {
  bare,
  branchesOf,
  isAssignment,
  isLeftOfLogical,
  isMemberAccess,
  isUnary,
  logical,
  methodCall,
  unawaited,
  userOf,
} from './syntax.ts';
import type { Types } from './types.ts';

/** These methods return the array that they changed, which the caller still holds. */
const IN_PLACE = ['sort', 'reverse', 'fill', 'copyWithin'];

function isKeptElsewhere(node: ts.Node, types: Types): boolean {
  if (isUnary(node) || isAssignment(unawaited(node))) return true;
  // As in `cached || fill()`, which only asks whether there is one.
  if (ts.isIdentifier(node) || isMemberAccess(node)) return isLeftOfLogical(node);
  const call = methodCall(node);
  return call !== undefined && IN_PLACE.includes(call.name) && types.isList(types.of(call.receiver));
}

/** Whether a node is a call of `partition` or `partitionAsync` that can return errors. */
export function isPartition(written: ts.Node, types: Types): boolean {
  const node = unawaited(written);
  if (!isFunctionIn(types.functionCalledBy(node), 'partitions')) return false;
  const errors = types
    .awaited(types.of(node))
    .flatMap((pair) => types.propertyOf(pair, '1')?.getNumberIndexType() ?? []);
  return errors.some(({ flags }) => !(flags & ts.TypeFlags.Never));
}

/** Whether an expression decides what else runs, as the left side of `&&` does. */
function isCondition(node: ts.Node): boolean {
  const user = userOf(node);
  const isBranch = ts.isConditionalExpression(user) || logical(user) !== undefined;
  return isLeftOfLogical(node) || (isBranch && isCondition(user));
}

/** The value that an expression such as `value.isOk()` or `!value.ok` tests. */
function testedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isAwaitExpression(node)) return testedBy(bare(node.expression));
  if (ts.isPrefixUnaryExpression(node)) return testedBy(bare(node.operand));
  if (ts.isPropertyAccessExpression(node)) return node.name.text === 'ok' ? bare(node.expression) : undefined;
  const call = methodCall(node);
  return isMethodIn(call?.name, 'tests') ? call?.receiver : undefined;
}

type Kind = 'dropped' | 'droppedList' | 'droppedErrors' | 'droppedHelper' | 'droppedTest';

/** Says what is dropped if the value of an expression goes unused, such as a result or an array of results. */
export function droppedBy(expression: ts.Node, types: Types): { node: ts.Node; kind: Kind }[] {
  return branchesOf(expression).flatMap((node): { node: ts.Node; kind: Kind }[] => {
    const tested = testedBy(node);
    if (tested && !isCondition(node) && types.mayFail(types.of(tested)) && !isHandled(tested, types))
      return [{ node, kind: 'droppedTest' }];
    if (isKeptElsewhere(node, types)) return [];
    const type = types.of(node);
    if (types.mayFail(type)) return isHandled(node, types) ? [] : [{ node, kind: 'dropped' }];
    if (types.mayHoldFailures(type)) return [{ node, kind: 'droppedList' }];
    if (types.mayBeHelper(type)) return [{ node, kind: 'droppedHelper' }];
    return isPartition(node, types) ? [{ node, kind: 'droppedErrors' }] : [];
  });
}
