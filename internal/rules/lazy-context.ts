import { ts } from 'failure-compiler';
import { defineRule } from './rule.ts';
import { argumentsOf, isFunctionExpression, methodCall, replace } from './syntax.ts';

export const lazyContext = defineRule({
  description: 'Forbid a function as the argument of `context`',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    onResult:
      '`context` does not call this function, so the message would be its source code. Use `withContext`.',
    onFailure:
      '`context` does not call this function, so the message would be its source code. Pass the value itself.',
    useWithContext: 'Use `withContext`.',
  },
  create(types, report) {
    return (call) => {
      if (!ts.isCallExpression(call)) return;
      const method = methodCall(call);
      if (method?.name !== 'context') return;
      const [node] = argumentsOf(call);
      if (!node || types.returnsOf(types.of(node)).length === 0) return;

      if (types.mayBeResult(types.of(method.receiver))) {
        const edit = replace(method.property, 'withContext');
        // A function from elsewhere may be meant as data, and one with parameters would now receive the error.
        const isPlainlyLazy =
          isFunctionExpression(node) && node.parameters.length === 0 && !call.typeArguments;
        const remedy = isPlainlyLazy
          ? { fix: edit }
          : { suggestion: { messageId: 'useWithContext' as const, edit } };
        return report({ node, messageId: 'onResult', ...remedy });
      }
      const isFailure = types
        .returnsOf(types.of(call.expression))
        .some((made) => types.has(made, '~subject'));
      if (isFailure) report({ node, messageId: 'onFailure' });
    };
  },
});
