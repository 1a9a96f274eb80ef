import type { TSESTree } from '@typescript-eslint/utils';
import { isFunctionIn, isMethodIn } from 'failure-names';
import { defineRule } from '../rule.ts';
import { bodyAround, branchesOf, methodCall } from '../syntax.ts';

export const noForeignResult = defineRule({
  description: "Forbid another library's result where ours is meant",
  messages: {
    foreign:
      "This is another library's result, which ours would take for a successful value or refuse. Convert it with `fromResult` from failure-compat.",
  },
  create(context, types) {
    function check(node: TSESTree.Node): void {
      const type = types.of(node);
      if ([type, ...types.returnsOf(type)].some((one) => types.mayBeForeign(one)))
        context.report({ node, messageId: 'foreign' });
    }

    function checkInBody({ argument }: TSESTree.ReturnStatement | TSESTree.YieldExpression): void {
      if (!argument || !bodyAround(argument, types)) return;
      for (const node of branchesOf(argument)) if (types.mayBeForeign(types.of(node))) check(node);
    }

    return {
      ReturnStatement: checkInBody,
      YieldExpression: checkInBody,
      CallExpression(call) {
        const [first] = call.arguments;
        if (!first) return;
        const method = methodCall(call);
        const isChained =
          method &&
          isMethodIn(method.name, 'onValue', 'continues', 'looks') &&
          types.mayBeResult(types.of(method.receiver));
        const name = types.functionCalledBy(call);
        if (isChained || name === 'asyncResult' || isFunctionIn(name, 'attempts', 'wrapsAttempt'))
          check(first);
      },
    };
  },
});
