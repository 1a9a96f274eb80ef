import { ts } from 'failure-compiler';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { defineRule } from './rule.ts';
import { argumentsOf, bodyAround, branchesOf, methodCall } from './syntax.ts';

export const noForeignResult = defineRule({
  description: "Forbid another library's result where a result of failure-core is expected",
  messages: {
    foreign:
      'This result is from another library, so it would be treated as a successful value or rejected. Convert it with `fromResult` from failure-compat.',
  },
  create(types, report) {
    function checkInBody(value: ts.Node | undefined): void {
      if (!value || !bodyAround(value, types)) return;
      for (const node of branchesOf(value))
        if (types.mayBeForeign(types.of(node))) report({ node, messageId: 'foreign' });
    }

    function checkCall(call: ts.CallExpression): void {
      const [node] = argumentsOf(call);
      if (!node) return;
      const method = methodCall(call);
      const isChained =
        method &&
        isMethodIn(method.name, 'onValue', 'continues', 'looks') &&
        types.mayBeResult(types.of(method.receiver));
      const name = types.functionCalledBy(call);
      if (!isChained && name !== 'asyncResult' && !isFunctionIn(name, 'attempts', 'wrapsAttempt')) return;
      const type = types.of(node);
      if ([type, ...types.returnsOf(type)].some((one) => types.mayBeForeign(one)))
        report({ node, messageId: 'foreign' });
    }

    return (node) => {
      if (ts.isReturnStatement(node) || ts.isYieldExpression(node)) checkInBody(node.expression);
      else if (ts.isCallExpression(node)) checkCall(node);
    };
  },
});
