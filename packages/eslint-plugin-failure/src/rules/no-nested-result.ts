import type { TSESTree } from '@typescript-eslint/utils';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { returnsHandled } from '../handled.ts';
import { defineRule } from '../rule.ts';
import { bodyAround, methodCall } from '../syntax.ts';

export const noNestedResult = defineRule({
  description: 'Forbid a result or a promise where it would be taken for a successful value',
  messages: {
    inAttempt:
      '`{{name}}` takes whatever does not throw for a success, so an error here becomes `ok(err(…))`. Call it without `{{name}}`, lift a promise with `asyncResult`, or add `.andThen((inner) => inner)`.',
    inMap:
      '`map` takes whatever its callback gives for a success, so an error here becomes `ok(err(…))`. Use `andThen`.',
    inTap: '`{{name}}` ignores what its callback returns, so an error here is lost. Use `{{remedy}}`.',
    promise:
      'A `function*` does not wait for this promise, and gives `ok(promise)` even if it fails. Write `async function*`.',
  },
  create(context, types) {
    function returnsResult(node: TSESTree.Node): boolean {
      // `() => (last = save())` stores its result.
      if (node.type === 'ArrowFunctionExpression' && node.body.type === 'AssignmentExpression') return false;
      const mayFail = types.returnsOf(types.of(node)).some((type) => types.mayFail(type));
      return mayFail && !returnsHandled(types.compilerNode(node), types);
    }

    /** Whether the code that follows a nested result goes on to handle the inner result. */
    function isOpened(node: TSESTree.Expression): boolean {
      const { parent } = node;
      if (parent.type === 'YieldExpression') return parent.parent.type === 'YieldExpression';
      if (parent.type === 'AwaitExpression' || types.functionCalledBy(parent) === 'asyncResult')
        return isOpened(parent as TSESTree.Expression);
      const next = parent.type === 'MemberExpression' ? methodCall(parent.parent)?.name : undefined;
      if (next)
        return (
          next === 'andThen' ||
          (isMethodIn(next, 'keepsSide', 'looks') && isOpened(parent.parent as TSESTree.Expression))
        );
      const expected = parent.type === 'CallExpression' ? undefined : types.expectedOf(node);
      return (
        expected !== undefined && types.sideOf(expected, 'value').some((value) => types.mayBeResult(value))
      );
    }

    /** `tap(attemptFn(log))` says that whatever goes wrong in `log` is to be ignored. */
    const isSwallowed = (node: TSESTree.Node) =>
      isFunctionIn(types.functionCalledBy(node), 'wrapsAttempt') &&
      isMethodIn(methodCall(node.parent as TSESTree.Node)?.name, 'looks');

    return {
      CallExpression(call) {
        const [node] = call.arguments;
        if (!node) return;
        const method = methodCall(call);
        if (method && isMethodIn(method.name, 'looks')) {
          if (!types.mayBeResult(types.of(method.receiver)) || !returnsResult(node) || isSwallowed(node))
            return;
          const remedy = method.name === 'tap' ? 'andThen' : 'orElse';
          return context.report({ node, messageId: 'inTap', data: { name: method.name, remedy } });
        }
        if (method?.name === 'map' && types.mayBeResult(types.of(method.receiver))) {
          if (returnsResult(node) && !isOpened(call)) context.report({ node, messageId: 'inMap' });
          return;
        }
        const name = types.functionCalledBy(call);
        if (!isFunctionIn(name, 'attempts', 'wrapsAttempt') || isSwallowed(call)) return;
        if ((returnsResult(node) || types.mayFail(types.of(node))) && !isOpened(call)) {
          context.report({ node, messageId: 'inAttempt', data: { name } });
        }
      },
      ReturnStatement({ argument: node }) {
        if (!node || bodyAround(node, types)?.async !== false) return;
        if (types.alternativesOf(types.of(node)).some((alternative) => types.isPromise(alternative))) {
          context.report({ node, messageId: 'promise' });
        }
      },
    };
  },
});
