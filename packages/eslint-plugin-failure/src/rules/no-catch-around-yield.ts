import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule } from '../rule.ts';
import { bodyAround, handlersAround } from '../syntax.ts';

export const noCatchAroundYield = defineRule({
  description: 'Forbid a `catch` around `yield*`, which it never sees',
  messages: {
    neverCaught:
      'A failed `yield*` leaves as `return` does, so this `catch` never sees its error. Use `finally`, or `orElse` or `tapErr` on the result, or move the `yield*` out of the `try`.',
  },
  create(context, types) {
    const reported = new Set<TSESTree.CatchClause>();
    return {
      YieldExpression(node) {
        if (!node.delegate || !node.argument) return;
        const handlers = handlersAround(node);
        if (handlers.length === 0) return;
        if (!types.mayBeResult(types.of(node.argument)) && !bodyAround(node, types)) return;
        for (const handler of handlers.filter((one) => !reported.has(one))) {
          reported.add(handler);
          const loc = { start: handler.loc.start, end: handler.body.loc.start };
          context.report({ node: handler, loc, messageId: 'neverCaught' });
        }
      },
    };
  },
});
