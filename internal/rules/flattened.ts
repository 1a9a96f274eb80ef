// Follows a nested result, such as that of `attempt(save)`, to see whether the code goes on to handle the inner one.
import { ts } from 'failure-compiler';
import { isMethodIn } from 'failure-names';
import { methodCall, userOf } from './syntax.ts';
import type { Types } from './types.ts';
import { laterUsesOf } from './variables.ts';

/** Whether the inner result, once it has been taken out, is returned, yielded or read. */
function isInnerUsed(node: ts.Node, types: Types): boolean {
  const user = userOf(node);
  if (ts.isAwaitExpression(user)) return isInnerUsed(user, types);
  if (ts.isConditionalExpression(user)) return user.condition !== node && isInnerUsed(user, types);
  const isPassedOn = ts.isYieldExpression(user) || ts.isReturnStatement(user) || ts.isArrowFunction(user);
  if (isPassedOn || ts.isPropertyAccessExpression(user)) return true;
  return laterUsesOf(node, types).some((use) => isInnerUsed(use, types));
}

/** Whether the code that follows a nested result handles the inner result, directly or through a variable. */
export function isFlattened(node: ts.Node, types: Types): boolean {
  const user = userOf(node);
  if (ts.isYieldExpression(user)) return isInnerUsed(user, types);
  if (ts.isAwaitExpression(user) || types.functionCalledBy(user) === 'asyncResult')
    return isFlattened(user, types);
  if (ts.isPropertyAccessExpression(user)) {
    if (user.name.text === 'value') return isInnerUsed(user, types);
    const call = userOf(user);
    const next = methodCall(call)?.name;
    if (next === 'unwrap' || next === 'orThrow' || next === 'expect') return isInnerUsed(call, types);
    return next === 'andThen' || (isMethodIn(next, 'keepsSide', 'looks') && isFlattened(call, types));
  }
  if (ts.isCallExpression(user)) return false;
  const expected = types.expectedOf(node);
  if (expected && types.sideOf(expected, 'value').some((value) => types.mayBeResult(value))) return true;
  return laterUsesOf(node, types).some((use) => isFlattened(use, types));
}
