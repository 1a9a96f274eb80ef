import type { TSESTree } from '@typescript-eslint/utils';
import { isFunctionIn } from 'failure-names';
import ts from 'typescript';
import { isHandled } from './handled.ts';
import { branchesOf, methodCall } from './syntax.ts';
import type { Types } from './types.ts';

/** These give back the array that they changed, which the caller still holds. */
const IN_PLACE = ['sort', 'reverse', 'fill', 'copyWithin'];

function isKeptElsewhere(node: TSESTree.Expression, types: Types): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return true;
    case 'AwaitExpression':
      return node.argument.type === 'AssignmentExpression';
    case 'Identifier':
    case 'MemberExpression':
      // As in `cached || fill()`, which only asks whether there is one.
      return node.parent.type === 'LogicalExpression' && node.parent.left === node;
    default: {
      const call = methodCall(node);
      return call !== undefined && IN_PLACE.includes(call.name) && types.isList(types.of(call.receiver));
    }
  }
}

/** Whether a node is a call of `partition` or `partitionAsync` that can give errors. */
export function isPartition(written: TSESTree.Node, types: Types): boolean {
  const node = written.type === 'AwaitExpression' ? written.argument : written;
  if (!isFunctionIn(types.functionCalledBy(node), 'partitions')) return false;
  const errors = types
    .awaited(types.of(node))
    .flatMap((pair) => types.propertyOf(pair, '1')?.getNumberIndexType() ?? []);
  return errors.some(({ flags }) => !(flags & ts.TypeFlags.Never));
}

type Kind = 'dropped' | 'droppedList' | 'droppedErrors' | 'droppedHelper';

/** Says what is dropped if the value of an expression goes unused, such as a result or an array of results. */
export function droppedBy(
  expression: TSESTree.Expression,
  types: Types,
): { node: TSESTree.Expression; kind: Kind }[] {
  return branchesOf(expression).flatMap((node): { node: TSESTree.Expression; kind: Kind }[] => {
    if (isKeptElsewhere(node, types)) return [];
    const type = types.of(node);
    if (types.mayFail(type))
      return isHandled(types.compilerNode(node), types) ? [] : [{ node, kind: 'dropped' }];
    if (types.mayHoldFailures(type)) return [{ node, kind: 'droppedList' }];
    if (types.mayBeHelper(type)) return [{ node, kind: 'droppedHelper' }];
    return isPartition(node, types) ? [{ node, kind: 'droppedErrors' }] : [];
  });
}
