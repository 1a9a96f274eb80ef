import { ts } from 'failure-compiler';
import { droppedBy, isPartition } from './dropped.ts';
import { returnsHandled } from './handled.ts';
import { blindCallbackOf, functionsStoredBy, mayNameFunction } from './ignored.ts';
import { resultsIteratedBy } from './iterated.ts';
import { defineRule } from './rule.ts';
import {
  argumentsOf,
  bare,
  branchesOf,
  functionAround,
  isAsync,
  isFunctionExpression,
  isGenerator,
  operation,
  yieldEdit,
} from './syntax.ts';

export const mustUse = defineRule({
  description: 'Require every result to be used',
  hasSuggestions: true,
  messages: {
    dropped:
      'This result is dropped, so the program continues even if it is an error. Propagate it with `yield*` or `return`, test `.ok`, or write `void` to ignore it.',
    droppedList:
      'These results are dropped, so any error among them is lost. Combine them with `all` or `allAsync`, and use that result.',
    droppedErrors:
      'The errors of this partition are dropped. Take both lists, as in `const [values, errors] = …`, or name the second `_errors` to ignore it.',
    droppedHelper:
      'This generator is created but never run, so the step is skipped. Write `yield*` before it.',
    droppedTest:
      'This only tests the result, and nothing uses the answer. Put the test in a condition, or call `unwrap()` to throw on an error.',
    ignoredReturn:
      'The caller ignores what this callback returns, so its error is lost. Handle the result in the callback. In a loop, use `for…of` with `yield*`, or `all(items.map(…))`.',
    storedAsVoid:
      'This function returns a result, but is used as a function that returns `void`, so its error is lost. Wrap it in a function that handles the result.',
    blindThen:
      'This `then` callback ignores the result, so it also runs after an error, and the error is lost. Use `andThen` or `map`, or take the result as a parameter and test it.',
    iterated:
      'This iterates the result itself and not its value, so it never sees the items. Get the value first, with `yield*` or by testing `.ok`.',
    addYield: 'Propagate the error with `yield*`.',
  },
  create(types, report) {
    /** The operand for the `yield*` that could replace a dropped expression, if there is one. */
    function operandFor(node: ts.Node, kind: string): string | undefined {
      const generator = functionAround(node);
      if (!generator || !isGenerator(generator)) return undefined;
      const text = node.getText();
      if (kind !== 'dropped') return kind === 'droppedHelper' ? text : undefined;
      const isSync = (alternative: ts.Type) => types.isSyncResult(alternative);
      const isAsyncResult = (operand: ts.Node) =>
        types.alternativesOf(types.of(operand)).every((alternative) => types.isAsyncResult(alternative));

      if (ts.isAwaitExpression(node) && isAsyncResult(node.expression)) return text.replace(/^await\s*/, '');
      if (types.alternativesOf(types.of(node)).every(isSync)) return text;
      if (!isAsync(generator) || !types.awaited(types.of(node)).every(isSync)) return undefined;
      return isAsyncResult(node) ? text : `await ${text}`;
    }

    function checkDropped(expression: ts.Node | undefined) {
      for (const { node, kind } of expression ? droppedBy(expression, types) : []) {
        const operand = operandFor(node, kind);
        const suggestion = operand && { messageId: 'addYield' as const, edit: yieldEdit(node, operand) };
        report({ node, messageId: kind, ...(suggestion && { suggestion }) });
      }
    }

    function checkReturned(value: ts.Node) {
      const callback = functionAround(value);
      if (!callback || isGenerator(callback)) return;
      const isMethod = ts.isMethodDeclaration(callback) && ts.isObjectLiteralExpression(callback.parent);
      if (!(isMethod || isFunctionExpression(callback)) || !types.isReturnIgnored(callback)) return;
      for (const { node } of droppedBy(value, types)) report({ node, messageId: 'ignoredReturn' });
    }

    function checkPassed(node: ts.Node, messageId: 'ignoredReturn' | 'storedAsVoid' = 'ignoredReturn') {
      if (!mayNameFunction(node)) return;
      const returns = types.returnsOf(types.of(node));
      const returnsResults = returns.some((type) => types.mayFail(type) || types.mayHoldFailures(type));
      if (returnsResults && types.isReturnIgnored(node) && !returnsHandled(node, types))
        report({ node, messageId });
    }

    function checkArguments(call: ts.CallExpression | ts.NewExpression) {
      const passed = argumentsOf(call).flatMap(branchesOf).filter(mayNameFunction);
      // The callee is checked first, because its type is declared. An argument's type may make the compiler infer a
      // whole function body.
      if (passed.length > 0 && (call.typeArguments || types.takesCallback(types.of(call.expression))))
        for (const node of passed) checkPassed(node);
      const blind = ts.isCallExpression(call) && blindCallbackOf(call, types);
      if (blind) report({ node: blind, messageId: 'blindThen' });
    }

    /** Reports `const [values] = partition(…)`. */
    function checkDestructured({ name, initializer }: ts.VariableDeclaration) {
      if (!initializer || !ts.isArrayBindingPattern(name) || name.elements.length !== 1) return;
      const takesRest = name.elements.some((one) => ts.isBindingElement(one) && one.dotDotDotToken);
      if (!takesRest && isPartition(bare(initializer), types))
        report({ node: name, messageId: 'droppedErrors' });
    }

    /** Reports `partition(…)[0]`. */
    function checkIndexed(node: ts.ElementAccessExpression) {
      const index = bare(node.argumentExpression);
      if (ts.isNumericLiteral(index) && index.text === '0' && isPartition(bare(node.expression), types))
        report({ node, messageId: 'droppedErrors' });
    }

    function checkLoop({ initializer, incrementor }: ts.ForStatement) {
      if (initializer && !ts.isVariableDeclarationList(initializer)) checkDropped(initializer);
      checkDropped(incrementor);
    }

    return (node) => {
      for (const stored of functionsStoredBy(node)) checkPassed(stored, 'storedAsVoid');
      for (const result of resultsIteratedBy(node, types)) report({ node: result, messageId: 'iterated' });
      if (ts.isExpressionStatement(node)) checkDropped(node.expression);
      else if (ts.isForStatement(node)) checkLoop(node);
      else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) checkReturned(node.body);
      else if (ts.isReturnStatement(node) && node.expression) checkReturned(node.expression);
      else if (ts.isVariableDeclaration(node)) checkDestructured(node);
      else if (ts.isElementAccessExpression(node)) checkIndexed(node);
      else if (ts.isCallExpression(node) || ts.isNewExpression(node)) checkArguments(node);
      else if (ts.isJsxExpression(node) && node.expression) checkPassed(bare(node.expression));
      else checkDropped(operation(node, ts.SyntaxKind.CommaToken)?.left);
    };
  },
});
