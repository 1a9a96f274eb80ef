import { ts } from 'failure-compiler';
import { defineRule } from './rule.ts';
import { bodyAround, handlersAround } from './syntax.ts';

export const noCatchAroundYield = defineRule({
  description: 'Forbid a `catch` around `yield*`, whose errors it never sees',
  messages: {
    neverCaught:
      'A failed `yield*` returns early instead of throwing, so this `catch` never sees its error. Use `finally`, or `orElse` or `tapErr` on the result, or move the `yield*` out of the `try`.',
  },
  create(types, report) {
    const reported = new Set<ts.CatchClause>();
    return (node) => {
      if (!ts.isYieldExpression(node) || !node.asteriskToken || !node.expression) return;
      const handlers = handlersAround(node);
      if (handlers.length === 0) return;
      if (!types.mayBeResult(types.of(node.expression)) && !bodyAround(node, types)) return;
      for (const handler of handlers.filter((one) => !reported.has(one))) {
        reported.add(handler);
        report({ node: handler, end: handler.block.getStart(), messageId: 'neverCaught' });
      }
    };
  },
});
