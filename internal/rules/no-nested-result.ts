import { ts } from 'failure-compiler';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { returnsHandled } from './handled.ts';
import { defineRule } from './rule.ts';
import { argumentsOf, bare, bodyAround, isAssignment, isAsync, methodCall, userOf } from './syntax.ts';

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
  create(types, report) {
    function returnsResult(node: ts.Node): boolean {
      // `() => (last = save())` stores its result.
      if (ts.isArrowFunction(node) && isAssignment(bare(node.body))) return false;
      return (
        types.returnsOf(types.of(node)).some((type) => types.mayFail(type)) && !returnsHandled(node, types)
      );
    }

    /** Whether the code that follows a nested result goes on to handle the inner result. */
    function isOpened(node: ts.Node): boolean {
      const user = userOf(node);
      if (ts.isYieldExpression(user)) return ts.isYieldExpression(userOf(user));
      if (ts.isAwaitExpression(user) || types.functionCalledBy(user) === 'asyncResult') return isOpened(user);
      const next = ts.isPropertyAccessExpression(user) ? methodCall(userOf(user))?.name : undefined;
      if (next)
        return next === 'andThen' || (isMethodIn(next, 'keepsSide', 'looks') && isOpened(userOf(user)));
      const expected = ts.isCallExpression(user) ? undefined : types.expectedOf(node);
      return (
        expected !== undefined && types.sideOf(expected, 'value').some((value) => types.mayBeResult(value))
      );
    }

    /**
     * The function inside a callback's wrappers. `tap(attemptFn(log))` says that what `log` throws is to be ignored,
     * and says nothing of an error that `log` returns.
     */
    function unwrapped(node: ts.Node): ts.Node {
      const isWrapper =
        ts.isCallExpression(node) && isFunctionIn(types.functionCalledBy(node), 'wrapsAttempt');
      const [inner] = isWrapper ? argumentsOf(node) : [];
      return inner ? unwrapped(inner) : node;
    }

    /** The wrappers of callbacks that have been judged with the method that they are given to. */
    const judged = new Set<ts.Node>();

    function checkCall(call: ts.CallExpression): void {
      const [node] = argumentsOf(call);
      if (!node || judged.has(call)) return;
      const method = methodCall(call);
      const isOnResult = () => method !== undefined && types.mayBeResult(types.of(method.receiver));
      if (method && isMethodIn(method.name, 'looks')) {
        if (!isOnResult()) return;
        const callback = unwrapped(node);
        if (callback !== node) judged.add(node);
        const data = { name: method.name, remedy: method.name === 'tap' ? 'andThen' : 'orElse' };
        if (returnsResult(callback)) report({ node, messageId: 'inTap', data });
      } else if (method?.name === 'map' && isOnResult()) {
        if (returnsResult(node) && !isOpened(call)) report({ node, messageId: 'inMap' });
      } else {
        const name = types.functionCalledBy(call);
        if (!isFunctionIn(name, 'attempts', 'wrapsAttempt')) return;
        if ((returnsResult(node) || types.mayFail(types.of(node))) && !isOpened(call))
          report({ node, messageId: 'inAttempt', data: { name } });
      }
    }

    function checkReturned(node: ts.Node): void {
      const body = bodyAround(node, types);
      if (!body || isAsync(body)) return;
      if (types.alternativesOf(types.of(node)).some((alternative) => types.isPromise(alternative)))
        report({ node, messageId: 'promise' });
    }

    return (node) => {
      if (ts.isCallExpression(node)) checkCall(node);
      else if (ts.isReturnStatement(node) && node.expression) checkReturned(bare(node.expression));
    };
  },
});
