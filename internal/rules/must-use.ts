import { ts } from 'failure-compiler';
import { droppedBy, isPartition } from './dropped.ts';
import { returnsHandled } from './handled.ts';
import { defineRule } from './rule.ts';
import {
  argumentsOf,
  bare,
  functionAround,
  isAsync,
  isFunctionExpression,
  isGenerator,
  isMemberAccess,
  operation,
  yieldEdit,
} from './syntax.ts';

/** Whether an argument may be a function that is written somewhere else. */
const mayNameFunction = (node: ts.Node) =>
  ts.isIdentifier(node) || isMemberAccess(node) || ts.isCallExpression(node);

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
  create(types, report) {
    /** What `yield*` can be given in place of something dropped, if anything. */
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
      if (!callback || !isFunctionExpression(callback) || isGenerator(callback)) return;
      if (!types.isReturnIgnored(callback)) return;
      for (const { node } of droppedBy(value, types)) report({ node, messageId: 'ignoredReturn' });
    }

    function checkPassed(node: ts.Node) {
      if (!mayNameFunction(node)) return;
      const returns = types.returnsOf(types.of(node));
      const givesResults = returns.some((type) => types.mayFail(type) || types.mayHoldFailures(type));
      if (givesResults && types.isReturnIgnored(node) && !returnsHandled(node, types))
        report({ node, messageId: 'ignoredReturn' });
    }

    function checkArguments(call: ts.CallExpression | ts.NewExpression) {
      const passed = argumentsOf(call).filter(mayNameFunction);
      // The callee is checked first, because its type is declared. An argument's type may make the compiler infer a
      // whole function body.
      if (passed.length > 0 && (call.typeArguments || types.takesCallback(types.of(call.expression))))
        passed.forEach(checkPassed);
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
