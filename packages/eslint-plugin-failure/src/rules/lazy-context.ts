import type { TSESLint } from '@typescript-eslint/utils';
import { defineRule } from '../rule.ts';
import { isFunction, methodCall } from '../syntax.ts';

export const lazyContext = defineRule({
  description: 'Forbid a function as the argument of `context`',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    onResult:
      '`context` does not call this function, so the message would be its source code. Use `withContext`.',
    onFailure:
      '`context` does not call this function, so the message would be its source code. Give it the value.',
    useWithContext: 'Use `withContext`.',
  },
  create(context, types) {
    return {
      CallExpression(call) {
        const method = methodCall(call);
        const [node] = call.arguments;
        if (method?.name !== 'context' || !node || types.returnsOf(types.of(node)).length === 0) return;

        const receiver = types.of(method.receiver);
        if (types.mayBeResult(receiver)) {
          const fix: TSESLint.ReportFixFunction = (fixer) =>
            fixer.replaceText(method.property, 'withContext');
          // A function from elsewhere may be meant as data, and one with parameters would now be given the error.
          const isPlainlyLazy = isFunction(node) && node.params.length === 0 && !call.typeArguments;
          const remedy = isPlainlyLazy
            ? { fix }
            : { suggest: [{ messageId: 'useWithContext' as const, fix }] };
          return context.report({ node, messageId: 'onResult', ...remedy });
        }
        const isFailure = types
          .returnsOf(types.of(call.callee))
          .some((made) => made.getProperty('~subject') !== undefined);
        if (isFailure) context.report({ node, messageId: 'onFailure' });
      },
    };
  },
});
