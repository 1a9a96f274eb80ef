import { ts } from 'failure-compiler';
import { isCaughtInContext } from './caught-context.ts';
import { defineRule } from './rule.ts';
import { bare, equality, operation } from './syntax.ts';

/** The classes that a context is itself an instance of. */
const ABOVE_CONTEXT = ['Context', 'Fail', 'Error', 'Object'];

const stringsIn = (types: ts.Type[]): string[] =>
  types.flatMap((type) =>
    type.flags & ts.TypeFlags.StringLiteral ? (type as ts.StringLiteralType).value : [],
  );

export const seeThroughContext = defineRule({
  description: 'Forbid tests of an error that fail when it is wrapped in context',
  messages: {
    instance:
      'If a `{{name}}` is wrapped in context here, `instanceof` is false. Use `downcastRef(error, {{name}})` or `matchError`.',
    caught:
      '`inContext` wraps the errors that it rethrows, so `instanceof` is false for them. Use `downcastRef(error, {{name}})`.',
    kind: "If an error of kind {{name}} is wrapped in context here, its `kind` is 'Context'. Use `matchError`, or `catchKind` on the result.",
  },
  create(types, report) {
    const { checker } = types;

    /** The errors that are known to be wrapped in context in the type of a node. */
    function subjectsOf(node: ts.Node): ts.Type[] {
      return types
        .alternativesOf(types.of(node))
        .flatMap((alternative) => types.propertyOf(alternative, '~subject') ?? [])
        .flatMap((subject) => types.alternativesOf(subject))
        .filter(
          (subject) => !(subject.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)),
        );
    }

    function instancesOf(node: ts.Node): ts.Type[] {
      const type = types.of(node);
      // The prototype of a generic class has `any` for its parameters, where a signature leaves them open.
      const isClass = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class;
      const prototype = isClass ? types.propertyOf(type, 'prototype') : undefined;
      const instances = prototype
        ? [prototype]
        : type.getConstructSignatures().map((one) => checker.getReturnTypeOfSignature(one));
      return instances.flatMap((instance) => types.alternativesOf(instance));
    }

    function checkInstance(node: ts.Node) {
      const sides = operation(node, ts.SyntaxKind.InstanceOfKeyword);
      if (!sides) return;
      const className = types.of(sides.right).getSymbol()?.name ?? '';
      if (ABOVE_CONTEXT.includes(className.replace(/Constructor$/, ''))) return;
      const data = { name: sides.right.getText() };
      if (isCaughtInContext(sides.left, data.name, types)) return report({ node, messageId: 'caught', data });
      const subjects = subjectsOf(sides.left);
      if (subjects.length === 0) return;
      const overlap = (a: ts.Type, b: ts.Type) =>
        checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
      if (instancesOf(sides.right).some((instance) => subjects.some((subject) => overlap(subject, instance))))
        report({ node, messageId: 'instance', data });
    }

    function checkKind(node: ts.Node, candidates: ts.Node[]) {
      if (!ts.isPropertyAccessExpression(node) || node.name.text !== 'kind') return;
      const kinds = stringsIn(
        subjectsOf(node.expression).flatMap((subject) => types.propertyOf(subject, 'kind') ?? []),
      );
      const tested = stringsIn(candidates.map((one) => types.of(one)));
      const hidden = tested.find((kind) => kinds.includes(kind));
      // Code that has a case for 'Context' knows about it.
      if (hidden === undefined || tested.includes('Context')) return;
      report({ node, messageId: 'kind', data: { name: `'${hidden}'` } });
    }

    return (node) => {
      checkInstance(node);
      const compared = equality(node);
      if (compared) {
        checkKind(compared.left, [compared.right]);
        checkKind(compared.right, [compared.left]);
      } else if (ts.isSwitchStatement(node)) {
        const tests = [...node.caseBlock.clauses].flatMap((one) =>
          ts.isCaseClause(one) ? one.expression : [],
        );
        checkKind(bare(node.expression), tests);
      }
    };
  },
});
