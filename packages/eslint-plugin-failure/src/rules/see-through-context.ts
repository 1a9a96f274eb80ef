import type { TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';
import { defineRule } from '../rule.ts';

/** The classes that a context is itself an instance of. */
const ABOVE_CONTEXT = ['Context', 'Fail', 'Error', 'Object'];

export const seeThroughContext = defineRule({
  description: 'Forbid tests of an error that context would defeat',
  messages: {
    instance:
      'This error may have `{{name}}` under context, and then `instanceof` is false. Use `downcastRef(error, {{name}})`, or `matchError`.',
    kind: "This error may have the kind {{name}} under context, and then its `kind` is 'Context'. Use `matchError`, or `catchKind` on the result.",
  },
  create(context, types) {
    const { checker } = types;

    /** The errors that are known to lie under context in the type of a node. */
    function subjectsOf(node: TSESTree.Node): ts.Type[] {
      return types
        .alternativesOf(types.of(node))
        .flatMap((alternative) => types.propertyOf(alternative, '~subject') ?? [])
        .flatMap((subject) => types.alternativesOf(subject))
        .filter(
          (subject) => !(subject.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)),
        );
    }

    function instancesOf(node: TSESTree.Node): ts.Type[] {
      const type = types.of(node);
      // The prototype of a generic class has `any` for its parameters, where a signature leaves them open.
      const prototype = type.getSymbol()?.exports && types.propertyOf(type, 'prototype');
      const instances = prototype
        ? [prototype]
        : type.getConstructSignatures().map((one) => one.getReturnType());
      return instances.flatMap((instance) => types.alternativesOf(instance));
    }

    function checkInstance(node: TSESTree.BinaryExpression) {
      const subjects = subjectsOf(node.left);
      if (subjects.length === 0) return;
      const className = types
        .of(node.right)
        .getSymbol()
        ?.name.replace(/Constructor$/, '');
      if (ABOVE_CONTEXT.includes(className ?? '')) return;
      const overlap = (a: ts.Type, b: ts.Type) =>
        checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
      if (
        instancesOf(node.right).some((instance) => subjects.some((subject) => overlap(subject, instance)))
      ) {
        context.report({
          node,
          messageId: 'instance',
          data: { name: context.sourceCode.getText(node.right) },
        });
      }
    }

    function checkKind(written: TSESTree.Node, candidates: TSESTree.Node[]) {
      const node = written.type === 'ChainExpression' ? written.expression : written;
      if (node.type !== 'MemberExpression' || node.computed || node.property.name !== 'kind') return;
      const kinds = subjectsOf(node.object)
        .flatMap((subject) => types.propertyOf(subject, 'kind') ?? [])
        .flatMap((kind) => (kind.isStringLiteral() ? kind.value : []));
      const tested = candidates
        .map((one) => types.of(one))
        .flatMap((one) => (one.isStringLiteral() ? one.value : []));
      const hidden = tested.find((kind) => kinds.includes(kind));
      // Code that has a case for 'Context' knows about it.
      if (hidden === undefined || tested.includes('Context')) return;
      context.report({ node, messageId: 'kind', data: { name: `'${hidden}'` } });
    }

    return {
      BinaryExpression(node) {
        if (node.operator === 'instanceof') checkInstance(node);
        if (!['===', '!==', '==', '!='].includes(node.operator)) return;
        checkKind(node.left, [node.right]);
        checkKind(node.right, [node.left]);
      },
      SwitchStatement: ({ discriminant, cases }) =>
        checkKind(
          discriminant,
          cases.flatMap(({ test }) => test ?? []),
        ),
    };
  },
});
