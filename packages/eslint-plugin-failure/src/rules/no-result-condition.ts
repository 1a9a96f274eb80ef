import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { findVariable } from '@typescript-eslint/utils/ast-utils';
import { isMethodIn } from 'failure-names';
import type { Type } from 'typescript';
import { defineRule } from '../rule.ts';
import { methodCall } from '../syntax.ts';

const TAKES_PREDICATE = /^(?:filter|some|every|find(?:Last)?(?:Index)?)$/;

const isNothing = (node: TSESTree.Node) =>
  node.type === 'Identifier' ? node.name === 'undefined' : node.type === 'Literal' && node.raw === 'null';

export const noResultCondition = defineRule({
  description: 'Forbid a result as a condition, where it is always truthy',
  hasSuggestions: true,
  messages: {
    neverNull:
      'A result is never `null` or `undefined`, even if its value is. Take its value with `yield*` first.',
    notCalled: '`{{name}}` is a method, so without `()` this is always truthy.',
    call: 'Call it.',
    alwaysTruthy:
      'A result is an object, so this is true even for an error or for `ok(false)`. Take its value with `yield*`, or test `.ok`.',
  },
  create(context, types) {
    const isAlwaysResult = (type: Type) =>
      types.alternativesOf(type).every((alternative) => types.mayBeResult(alternative));

    /** Whether a value may be missing, whatever its type says: a look-up by index, an iterator's value, or one set later. */
    function mayBeMissing(node: TSESTree.Node, seen = new Set<TSESTree.Node>()): boolean {
      if (seen.has(node)) return false;
      seen.add(node);
      if (node.type === 'AwaitExpression') return mayBeMissing(node.argument, seen);
      if (node.type === 'MemberExpression') {
        const holder = types.of(node.object);
        const isIteratorStep = holder.getProperty('done') !== undefined;
        return node.computed || isIteratorStep || !holder.getProperty(node.property.name);
      }
      const variable =
        node.type === 'Identifier' ? findVariable(context.sourceCode.getScope(node), node) : null;
      const [definition] = variable?.defs ?? [];
      if (definition?.node.type !== 'VariableDeclarator') return false;
      const { id, init, parent } = definition.node;
      if (!init) return !parent.declare && parent.parent.type !== 'ForOfStatement';
      if (id.type === 'Identifier') return mayBeMissing(init, seen);
      return types
        .alternativesOf(types.of(init))
        .some((source) => source.getStringIndexType() ?? types.checker.isArrayType(source));
    }

    function check(node: TSESTree.Node | null | undefined): void {
      if (!node || node.type === 'BinaryExpression' || node.type === 'UnaryExpression') return;
      if (node.type === 'LogicalExpression' && node.operator !== '??') return check(node.right);
      if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].forEach(check);
      if (isAlwaysResult(types.of(node)) && !mayBeMissing(node))
        context.report({ node, messageId: 'alwaysTruthy' });
    }

    function checkNull(node: TSESTree.Node): void {
      if (isAlwaysResult(types.of(node)) && !mayBeMissing(node))
        context.report({ node, messageId: 'neverNull' });
    }

    /** Whether the left side only guards a look inside it, as in `result && result.ok`. */
    function isGuard({ left, right }: TSESTree.LogicalExpression): boolean {
      const [guard, use] = [left, right].map((side) => context.sourceCode.getText(side).replace(/^!/, ''));
      return use?.startsWith(`${guard}.`) ?? false;
    }

    const checkTest = (node: { test: TSESTree.Expression | null }) => check(node.test);
    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      ConditionalExpression: checkTest,
      UnaryExpression(node) {
        const { parent } = node;
        const guards = parent.type === 'LogicalExpression' && parent.left === node && isGuard(parent);
        if (node.operator === '!' && !guards) check(node.argument);
      },
      LogicalExpression(node) {
        if (node.operator === '??') checkNull(node.left);
        else if (!isGuard(node)) check(node.left);
      },
      BinaryExpression({ operator, left, right }) {
        if (!/^[!=]==?$/.test(operator)) return;
        if (isNothing(right)) checkNull(left);
        else if (isNothing(left)) checkNull(right);
      },
      MemberExpression(node) {
        const { parent, property } = node;
        const name = !node.computed && property.type === 'Identifier' ? property.name : '';
        const user = parent.type === 'ChainExpression' ? parent.parent : parent;
        const isMethod =
          (user.type === 'CallExpression' && user.callee.range[0] === node.range[0]) ||
          user.type === 'MemberExpression';
        const isAskedAbout = user.type === 'UnaryExpression' && user.operator === 'typeof';
        if (
          !isMethodIn(name, 'tests') ||
          isMethod ||
          isAskedAbout ||
          !types.mayBeResult(types.of(node.object))
        )
          return;
        const suggest = [
          {
            messageId: 'call' as const,
            fix: (fixer: TSESLint.RuleFixer) => fixer.insertTextAfter(node, '()'),
          },
        ];
        context.report({ node, messageId: 'notCalled', data: { name }, suggest });
      },
      CallExpression(node) {
        const [first] = node.arguments;
        if (!first) return;
        const method = methodCall(node);
        if (method && TAKES_PREDICATE.test(method.name) && types.isList(types.of(method.receiver))) {
          const returns = types.returnsOf(types.of(first));
          if (returns.some(isAlwaysResult)) context.report({ node: first, messageId: 'alwaysTruthy' });
        }
        const isBoolean = node.callee.type === 'Identifier' && node.callee.name === 'Boolean';
        if (isBoolean || types.functionCalledBy(node) === 'ensure') check(first);
      },
    };
  },
});
