import type { TSESTree } from '@typescript-eslint/utils';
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

/** The results, and arrays of them, that are lost if nobody takes the value of an expression. */
export function droppedBy(expression: TSESTree.Expression, types: Types) {
  return branchesOf(expression).flatMap((node) => {
    if (isKeptElsewhere(node, types)) return [];
    const type = types.of(node);
    if (types.mayBeResult(type)) return { node, isList: false };
    return types.mayBeResultList(type) ? { node, isList: true } : [];
  });
}
