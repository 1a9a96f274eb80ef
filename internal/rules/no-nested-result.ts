import { ts } from 'failure-compiler';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { isFlattened } from './flattened.ts';
import { returnsHandled } from './handled.ts';
import { defineRule } from './rule.ts';
import { argumentsOf, bare, bodyAround, isAssignment, isAsync, methodCall } from './syntax.ts';

export const noNestedResult = defineRule({
  description: 'Forbid a result or a promise where it would be treated as a successful value',
  messages: {
    inAttempt:
      '`{{name}}` treats any returned value as a success, so an error here becomes `ok(err(…))`. Remove `{{name}}`, wrap a promise with `asyncResult`, or add `.andThen((inner) => inner)`.',
    inMap:
      '`map` treats whatever its callback returns as a success, so an error here becomes `ok(err(…))`. Use `andThen`.',
    inTap: '`{{name}}` ignores what its callback returns, so an error here is lost. Use `{{remedy}}`.',
    promiseInTap:
      '`{{name}}` on a synchronous result does not wait for this promise, and a rejection is unhandled. Await `asyncResult(result).{{name}}(…)`, or write `void` before a promise that need not finish.',
    promise:
      'A `function*` does not wait for this promise, and returns `ok(promise)` even if it fails. Write `async function*`.',
  },
  create(types, report) {
    function returnsResult(node: ts.Node): boolean {
      // `() => (last = save())` stores its result.
      if (ts.isArrowFunction(node) && isAssignment(bare(node.body))) return false;
      return (
        types.returnsOf(types.of(node)).some((type) => types.mayFail(type)) && !returnsHandled(node, types)
      );
    }

    /** Whether a sync result is passed a callback that returns a promise, for which it cannot wait. */
    function dropsPromise(receiver: ts.Node, callback: ts.Node): boolean {
      if (!types.alternativesOf(types.of(receiver)).some((one) => types.isSyncResult(one))) return false;
      if (ts.isArrowFunction(callback) && isAssignment(bare(callback.body))) return false;
      const returned = types.returnsOf(types.of(callback)).flatMap((type) => types.alternativesOf(type));
      // Fastify's reply has a `then`, but `send` has already done the work.
      return returned.some((one) => types.isPromise(one) && !types.has(one, 'send'));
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

    /** The wrappers of callbacks that were already checked with the method that they are passed to. */
    const checked = new Set<ts.Node>();

    function checkCall(call: ts.CallExpression): void {
      const [node] = argumentsOf(call);
      if (!node || checked.has(call)) return;
      const method = methodCall(call);
      const isOnResult = () => method !== undefined && types.mayBeResult(types.of(method.receiver));
      if (method && isMethodIn(method.name, 'looks')) {
        if (!isOnResult()) return;
        const callback = unwrapped(node);
        if (callback !== node) checked.add(node);
        const data = { name: method.name, remedy: method.name === 'tap' ? 'andThen' : 'orElse' };
        if (returnsResult(callback)) report({ node, messageId: 'inTap', data });
        else if (dropsPromise(method.receiver, node)) report({ node, messageId: 'promiseInTap', data });
      } else if (method?.name === 'map' && isOnResult()) {
        if (returnsResult(node) && !isFlattened(call, types)) report({ node, messageId: 'inMap' });
      } else {
        const name = types.functionCalledBy(call);
        if (!isFunctionIn(name, 'attempts', 'wrapsAttempt')) return;
        if ((returnsResult(node) || types.mayFail(types.of(node))) && !isFlattened(call, types))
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
