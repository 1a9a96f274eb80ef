import type { TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { droppedBy, isPartition } from '../dropped.ts';
import { returnsHandled } from '../handled.ts';
import { defineRule } from '../rule.ts';
import { type AnyFunction, functionAround, yieldFix } from '../syntax.ts';

/** The arguments that may be a function written somewhere else. */
const FUNCTION_BY_VALUE = ['Identifier', 'MemberExpression', 'CallExpression'];

export const mustUse = defineRule({
  description: 'Require every result to be used',
  hasSuggestions: true,
  messages: {
    dropped:
      'This result is dropped, so if it is an error the program goes on as if it had succeeded. Pass it on with `yield*` or `return`, test `.ok`, or write `void` to ignore it.',
    droppedList:
      'These results are dropped, so any error among them is lost. Collect them with `all` or `allAsync`, and use the result of that.',
    droppedErrors:
      'The errors that this sorts out are dropped. Take both lists, as in `const [values, errors] = …`, or name the second `_errors` to ignore it.',
    droppedHelper:
      'A generator does nothing until it is run, so this step is skipped. Write `yield*` before it.',
    ignoredReturn:
      'The caller ignores what this callback returns, so its error is lost. Use `for…of` with `yield*`, or `all(items.map(…))`, or handle the result in the callback.',
    addYield: 'Pass the error on with `yield*`.',
  },
  create(context, types) {
    const textOf = (node: TSESTree.Node) => context.sourceCode.getText(node);

    /** What `yield*` can be given in place of a dropped result, if anything. */
    function operandFor(node: TSESTree.Expression): string | undefined {
      const generator = functionAround(node);
      if (!generator?.generator) return undefined;
      const isSync = (alternative: Type) => types.isSyncResult(alternative);
      const isAsyncResult = (operand: TSESTree.Node) =>
        types.alternativesOf(types.of(operand)).every((alternative) => types.isAsyncResult(alternative));

      if (node.type === 'AwaitExpression' && isAsyncResult(node.argument)) {
        return textOf(node).replace(/^await\s*/, '');
      }
      if (types.alternativesOf(types.of(node)).every(isSync)) return textOf(node);
      if (!generator.async || !types.awaited(types.of(node)).every(isSync)) return undefined;
      return isAsyncResult(node) ? textOf(node) : `await ${textOf(node)}`;
    }

    function checkDropped(expression: TSESTree.Expression) {
      for (const { node, kind } of droppedBy(expression, types)) {
        const canDelegate = kind === 'droppedHelper' && functionAround(node)?.generator;
        const operand = kind === 'dropped' ? operandFor(node) : canDelegate && textOf(node);
        const suggest = operand ? [{ messageId: 'addYield' as const, fix: yieldFix(node, operand) }] : [];
        context.report({ node, messageId: kind, suggest });
      }
    }

    function checkReturned(value: TSESTree.Expression, callback: AnyFunction | undefined) {
      if (!callback || callback.type === 'FunctionDeclaration' || callback.generator) return;
      if (!types.isReturnIgnored(callback)) return;
      for (const { node } of droppedBy(value, types)) context.report({ node, messageId: 'ignoredReturn' });
    }

    function checkPassed(node: TSESTree.Node) {
      if (!FUNCTION_BY_VALUE.includes(node.type)) return;
      const returns = types.returnsOf(types.of(node));
      const givesResults = returns.some((type) => types.mayFail(type) || types.mayHoldFailures(type));
      if (!givesResults || !types.isReturnIgnored(node as TSESTree.Expression)) return;
      if (!returnsHandled(types.compilerNode(node), types))
        context.report({ node, messageId: 'ignoredReturn' });
    }

    function checkArguments(call: TSESTree.CallExpression | TSESTree.NewExpression) {
      if (!call.arguments.some(({ type }) => FUNCTION_BY_VALUE.includes(type))) return;
      // The callee is checked first, because its type is declared. An argument's type may make the compiler infer a
      // whole function body.
      if (call.typeArguments || types.takesCallback(types.of(call.callee)))
        call.arguments.forEach(checkPassed);
    }

    return {
      ExpressionStatement: (node) => checkDropped(node.expression),
      SequenceExpression: (node) => node.expressions.slice(0, -1).forEach(checkDropped),
      ForStatement({ init, update }) {
        if (init && init.type !== 'VariableDeclaration') checkDropped(init);
        if (update) checkDropped(update);
      },
      ArrowFunctionExpression(node) {
        if (node.body.type !== 'BlockStatement') checkReturned(node.body, node);
      },
      ReturnStatement(node) {
        if (node.argument) checkReturned(node.argument, functionAround(node));
      },
      VariableDeclarator({ id, init }) {
        const takesOnlyValues =
          id.type === 'ArrayPattern' && id.elements.length === 1 && id.elements[0]?.type !== 'RestElement';
        if (takesOnlyValues && init && isPartition(init, types))
          context.report({ node: id, messageId: 'droppedErrors' });
      },
      MemberExpression(node) {
        const takesOnlyValues = node.property.type === 'Literal' && node.property.value === 0;
        if (takesOnlyValues && isPartition(node.object, types))
          context.report({ node, messageId: 'droppedErrors' });
      },
      CallExpression: checkArguments,
      NewExpression: checkArguments,
      JSXExpressionContainer: (node) => checkPassed(node.expression),
    };
  },
});
