import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule } from '../rule.ts';
import { bodyAround, methodCall } from '../syntax.ts';

export const noNestedResult = defineRule({
  description: 'Forbid a result or a promise where it would be taken for a successful value',
  messages: {
    inAttempt:
      '`{{name}}` takes whatever does not throw for a success, so an error here becomes `ok(err(…))`. Call it without `{{name}}`, lift a promise with `asyncResult`, or add `.andThen((inner) => inner)`.',
    inTap: '`{{name}}` ignores what its callback returns, so an error here is lost. Use `{{remedy}}`.',
    promise:
      'A `function*` does not wait for this promise, and gives `ok(promise)` even if it fails. Write `async function*`.',
  },
  create(context, types) {
    function returnsResult(node: TSESTree.Node): boolean {
      // `() => (last = save())` stores its result.
      if (node.type === 'ArrowFunctionExpression' && node.body.type === 'AssignmentExpression') return false;
      return types.returnsOf(types.of(node)).some((type) => types.mayBeResult(type));
    }

    return {
      CallExpression(call) {
        const [node] = call.arguments;
        if (!node) return;
        const method = methodCall(call);
        if (method?.name === 'tap' || method?.name === 'tapErr') {
          if (!types.mayBeResult(types.of(method.receiver)) || !returnsResult(node)) return;
          const remedy = method.name === 'tap' ? 'andThen' : 'orElse';
          return context.report({ node, messageId: 'inTap', data: { name: method.name, remedy } });
        }
        const name = types.functionCalledBy(call);
        if (name?.startsWith('attempt') && (returnsResult(node) || types.mayBeResult(types.of(node)))) {
          context.report({ node, messageId: 'inAttempt', data: { name } });
        }
      },
      ReturnStatement({ argument: node }) {
        if (!node || bodyAround(node, types)?.async !== false) return;
        if (types.membersOf(types.of(node)).some((member) => types.isPromise(member))) {
          context.report({ node, messageId: 'promise' });
        }
      },
    };
  },
});
