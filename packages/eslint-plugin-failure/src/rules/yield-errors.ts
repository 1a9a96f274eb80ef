import type { TSESTree } from '@typescript-eslint/utils';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { defineRule } from '../rule.ts';
import { bodyAround, branchesOf, enclosing, handlersAround, methodCall, yieldFix } from '../syntax.ts';

export const yieldErrors = defineRule({
  description: 'Require `return yield* err(…)` in a generator body',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    returned:
      'A returned error drops out of the inferred type beside a return of `any`, and is lost if a clean-up fails. Write `return yield* …`.',
    addYield: 'Add `yield*`.',
  },
  create(context, types) {
    function makerOf(node: TSESTree.Node): string | undefined {
      const method = methodCall(node);
      return method && isMethodIn(method.name, 'keepsSide')
        ? makerOf(method.receiver)
        : types.functionCalledBy(node);
    }

    return {
      ReturnStatement(statement) {
        const body = statement.argument && bodyAround(statement, types);
        if (!body || !statement.argument) return;
        // Inside a `try` with a `catch`, the rule no-catch-around-yield forbids `yield*`, so `return` has to stay.
        if (handlersAround(statement).length > 0) return;
        // A `finally` can overrule a `return`, but not a `yield*`. A declared type may allow no `yield`.
        const mayChangeMeaning =
          body.returnType !== undefined ||
          enclosing(statement).some((node) => node.type === 'TryStatement' && node.finalizer);

        for (const node of branchesOf(statement.argument)) {
          // On the left of `??` or `||`, an operand that never gives a value would not compile.
          const isLeft = node.parent.type === 'LogicalExpression' && node.parent.left === node;
          const made = node.type === 'AwaitExpression' ? node.argument : node;
          const maker = makerOf(made);
          if (isLeft || !isFunctionIn(maker, 'alwaysErr') || (maker === 'errAsync' && !body.async)) continue;
          const fix = yieldFix(node, context.sourceCode.getText(made));
          const remedy = mayChangeMeaning ? { suggest: [{ messageId: 'addYield' as const, fix }] } : { fix };
          context.report({ node, messageId: 'returned', ...remedy });
        }
      },
    };
  },
});
