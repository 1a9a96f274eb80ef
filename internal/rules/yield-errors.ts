import { ts } from 'failure-compiler';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { defineRule } from './rule.ts';
import {
  bodyAround,
  branchesOf,
  enclosing,
  handlersAround,
  isAsync,
  isLeftOfLogical,
  methodCall,
  unawaited,
  yieldEdit,
} from './syntax.ts';

export const yieldErrors = defineRule({
  description: 'Require `return yield* err(…)` in a generator body',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    returned:
      'A returned error is missing from the inferred type if another `return` has the type `any`, and is lost if cleanup fails. Write `return yield* …`.',
    addYield: 'Add `yield*`.',
  },
  create(types, report) {
    function makerOf(node: ts.Node): string | undefined {
      const method = methodCall(node);
      return method && isMethodIn(method.name, 'keepsSide')
        ? makerOf(method.receiver)
        : types.functionCalledBy(node);
    }

    return (statement) => {
      if (!ts.isReturnStatement(statement) || !statement.expression) return;
      const body = bodyAround(statement, types);
      // Inside a `try` with a `catch`, the rule no-catch-around-yield forbids `yield*`, so `return` has to stay.
      if (!body || handlersAround(statement).length > 0) return;
      // A `finally` can overrule a `return`, but not a `yield*`. A declared type may allow no `yield`.
      const mayChangeMeaning =
        body.type !== undefined ||
        enclosing(statement).some((node) => ts.isTryStatement(node) && node.finallyBlock);

      for (const node of branchesOf(statement.expression)) {
        const made = unawaited(node);
        const maker = makerOf(made);
        if (!isFunctionIn(maker, 'alwaysErr') || (maker === 'errAsync' && !isAsync(body))) continue;
        // On the left of `??` or `||`, an operand that never produces a value would not compile.
        if (isLeftOfLogical(node)) continue;
        const edit = yieldEdit(node, made.getText());
        const remedy = mayChangeMeaning
          ? { suggestion: { messageId: 'addYield' as const, edit } }
          : { fix: edit };
        report({ node, messageId: 'returned', ...remedy });
      }
    };
  },
});
