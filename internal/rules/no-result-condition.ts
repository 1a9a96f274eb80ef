import { ts } from 'failure-compiler';
import { isMethodIn } from 'failure-names';
import { mayBeMissing } from './missing.ts';
import { defineRule } from './rule.ts';
import {
  argumentsOf,
  bare,
  equality,
  isMemberAccess,
  isUnary,
  logical,
  methodCall,
  userOf,
} from './syntax.ts';

const { ExclamationToken, NullKeyword, QuestionQuestionToken } = ts.SyntaxKind;

const TAKES_PREDICATE = /^(?:filter|some|every|find(?:Last)?(?:Index)?)$/;

const isNothing = (node: ts.Node) =>
  ts.isIdentifier(node) ? node.text === 'undefined' : node.kind === NullKeyword;

/** Whether a node only guards a property access, as the first `result` does in `result && result.ok`. */
function isGuard(node: ts.Node): boolean {
  const sides = logical(userOf(node));
  if (sides?.left !== node) return false;
  const [guard, use] = [sides.left, sides.right].map((side) => side.getText().replace(/^!/, ''));
  return use?.startsWith(`${guard}.`) ?? false;
}

export const noResultCondition = defineRule({
  description: 'Forbid a result as a condition, where it is always truthy',
  hasSuggestions: true,
  messages: {
    neverNull:
      'A result is never `null` or `undefined`, even if its value is. Get its value with `yield*` first.',
    notCalled: '`{{name}}` is a method, so without `()` this is always truthy.',
    call: 'Call it.',
    alwaysTruthy:
      'A result is an object, so this is true even for an error or for `ok(false)`. Get its value with `yield*`, or test `.ok`.',
  },
  create(types, report) {
    const isAlwaysResult = (type: ts.Type) =>
      types.alternativesOf(type).every((alternative) => types.mayBeResult(alternative));

    function checkPresent(node: ts.Node, messageId: 'alwaysTruthy' | 'neverNull'): void {
      if (isAlwaysResult(types.of(node)) && !mayBeMissing(node, types)) report({ node, messageId });
    }

    function checkTruthy(written: ts.Node | undefined): void {
      const node = written && bare(written);
      if (!node || isUnary(node) || equality(node)) return;
      const sides = logical(node);
      if (sides && sides.operator !== QuestionQuestionToken) checkTruthy(sides.right);
      else if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach(checkTruthy);
      else checkPresent(node, 'alwaysTruthy');
    }

    function checkOperands(node: ts.BinaryExpression): void {
      const sides = logical(node);
      if (sides?.operator === QuestionQuestionToken) checkPresent(sides.left, 'neverNull');
      else if (sides && !isGuard(sides.left)) checkTruthy(sides.left);
      const compared = equality(node);
      if (compared && isNothing(compared.right)) checkPresent(compared.left, 'neverNull');
      else if (compared && isNothing(compared.left)) checkPresent(compared.right, 'neverNull');
    }

    function checkCalled(node: ts.PropertyAccessExpression): void {
      const name = node.name.text;
      if (!isMethodIn(name, 'tests')) return;
      const user = userOf(node);
      const isMethod = (ts.isCallExpression(user) && bare(user.expression) === node) || isMemberAccess(user);
      if (isMethod || ts.isTypeOfExpression(user) || !types.mayBeResult(types.of(node.expression))) return;
      const edit = { start: node.end, end: node.end, text: '()' };
      report({ node, messageId: 'notCalled', data: { name }, suggestion: { messageId: 'call', edit } });
    }

    function checkArgument(call: ts.CallExpression): void {
      const [node] = argumentsOf(call);
      if (!node) return;
      const method = methodCall(call);
      if (method && TAKES_PREDICATE.test(method.name) && types.isList(types.of(method.receiver))) {
        if (types.returnsOf(types.of(node)).some(isAlwaysResult)) report({ node, messageId: 'alwaysTruthy' });
      }
      const callee = bare(call.expression);
      if ((ts.isIdentifier(callee) && callee.text === 'Boolean') || types.functionCalledBy(call) === 'ensure')
        checkTruthy(node);
    }

    return (node) => {
      if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node))
        checkTruthy(node.expression);
      else if (ts.isForStatement(node) || ts.isConditionalExpression(node)) checkTruthy(node.condition);
      else if (ts.isBinaryExpression(node)) checkOperands(node);
      else if (ts.isPropertyAccessExpression(node)) checkCalled(node);
      else if (ts.isCallExpression(node)) checkArgument(node);
      else if (ts.isPrefixUnaryExpression(node) && node.operator === ExclamationToken && !isGuard(node))
        checkTruthy(node.operand);
    };
  },
});
