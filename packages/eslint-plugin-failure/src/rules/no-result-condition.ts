import type { TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { defineRule } from '../rule.ts';
import { methodCall } from '../syntax.ts';

const TAKES_PREDICATE = /^(?:filter|some|every|find(?:Last)?(?:Index)?)$/;

export const noResultCondition = defineRule({
  description: 'Forbid a result as a condition, where it is always truthy',
  messages: {
    alwaysTruthy:
      'A result is an object, so this is true even for an error or for `ok(false)`. Take its value with `yield*`, or test `.ok`.',
  },
  create(context, types) {
    const isAlwaysResult = (type: Type) => types.membersOf(type).every((member) => types.mayBeResult(member));

    function check(node: TSESTree.Node | null | undefined): void {
      if (!node || node.type === 'BinaryExpression' || node.type === 'UnaryExpression') return;
      if (node.type === 'LogicalExpression' && node.operator !== '??') return check(node.right);
      if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].forEach(check);
      // `results[index]` may be missing, whatever its type says.
      if (node.type === 'MemberExpression' && node.computed) return;
      if (isAlwaysResult(types.of(node))) context.report({ node, messageId: 'alwaysTruthy' });
    }

    /** Whether the left side only guards a look inside it, as in `result && result.ok`. */
    function isGuard({ left, right }: TSESTree.LogicalExpression): boolean {
      const [guard, use] = [left, right].map((side) => context.sourceCode.getText(side).replace(/^!/, ''));
      return use?.startsWith(`${guard}.`) ?? false;
    }

    const checkTest = (node: { test: TSESTree.Expression | null }) => check(node.test);
    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      ConditionalExpression: checkTest,
      UnaryExpression(node) {
        const { parent } = node;
        const guards = parent.type === 'LogicalExpression' && parent.left === node && isGuard(parent);
        if (node.operator === '!' && !guards) check(node.argument);
      },
      LogicalExpression(node) {
        if (node.operator !== '??' && !isGuard(node)) check(node.left);
      },
      CallExpression(node) {
        const [first] = node.arguments;
        if (!first) return;
        const method = methodCall(node);
        if (method && TAKES_PREDICATE.test(method.name) && types.isList(types.of(method.receiver))) {
          const returns = types.returnsOf(types.of(first));
          if (returns.some(isAlwaysResult)) context.report({ node: first, messageId: 'alwaysTruthy' });
        }
        const isBoolean = node.callee.type === 'Identifier' && node.callee.name === 'Boolean';
        if (isBoolean || types.functionCalledBy(node) === 'ensure') check(first);
      },
    };
  },
});
