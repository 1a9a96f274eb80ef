import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule } from '../rule.ts';
import { type AnyFunction, methodCall } from '../syntax.ts';

/** The classes of Cloudflare Workers whose public methods are called over RPC. */
const RPC_CLASSES = ['WorkerEntrypoint', 'DurableObject', 'RpcTarget'];

/** How deep in arrays and object literals a result is looked for. */
const MAX_DEPTH = 3;

const usesServer = (statements: TSESTree.Statement[]): boolean =>
  statements.some((node) => node.type === 'ExpressionStatement' && node.directive === 'use server');

/** The names and expressions that a statement exports as values. */
function exportedBy(node: TSESTree.Statement): TSESTree.Node[] {
  if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
  if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return [];
  const { declaration, specifiers } = node;
  if (declaration?.type === 'VariableDeclaration') return declaration.declarations.map(({ id }) => id);
  if (declaration?.type === 'FunctionDeclaration') return [declaration.id ?? declaration];
  return specifiers.map(({ local }) => local);
}

export const plainAtBoundary = defineRule({
  description: 'Forbid returning a result to a caller that receives only plain data',
  messages: {
    serverAction:
      'React sends a result as an empty list. Return `toPlain(result, classes)` from failure-compat, and read it with `fromPlain`.',
    rpc: 'Workers RPC cannot send a result. Return `toPlain(result, classes)` from failure-compat, and read it with `fromPlain`.',
    workflowStep:
      'A Workflow cannot store a result, so it runs the step again. Return `toPlain(result, classes)` from failure-compat, and read it with `fromPlain`.',
  },
  create(context, types) {
    function holdsResult(type: ts.Type, depth = 0): boolean {
      return types.awaited(type).some((alternative) => {
        if (types.isSyncResult(alternative)) return true;
        if (depth === MAX_DEPTH) return false;
        const item = types.isList(alternative) && alternative.getNumberIndexType();
        const fields = types.isRecord(alternative)
          ? alternative.getProperties().map((field) => types.checker.getTypeOfSymbol(field))
          : [];
        return (item ? [item] : fields).some((part) => holdsResult(part, depth + 1));
      });
    }

    const returnsResult = (node: TSESTree.Node) =>
      types.returnsOf(types.of(node)).some((type) => holdsResult(type));

    function isRpcClass(type: ts.Type): boolean {
      const declared = (type as ts.TypeReference).target ?? type;
      return (declared.getBaseTypes() ?? []).some(
        (base) => RPC_CLASSES.includes(base.getSymbol()?.name ?? '') || isRpcClass(base),
      );
    }

    return {
      Program({ body }) {
        for (const node of usesServer(body) ? body.flatMap(exportedBy) : []) {
          if (returnsResult(node)) context.report({ node, messageId: 'serverAction' });
        }
      },
      ':function'(node: AnyFunction) {
        const isAction = node.body.type === 'BlockStatement' && usesServer(node.body.body);
        if (isAction && returnsResult(node))
          context.report({ node: node.id ?? node, messageId: 'serverAction' });
      },
      MethodDefinition(node) {
        const { key, kind, accessibility = 'public' } = node;
        const isPublic = accessibility === 'public' && !node.static && key.type !== 'PrivateIdentifier';
        if (!isPublic || (kind !== 'method' && kind !== 'get')) return;
        const symbol = types.of(node.parent.parent).getSymbol();
        if (!symbol || !isRpcClass(types.checker.getDeclaredTypeOfSymbol(symbol))) return;
        if (kind === 'get' ? holdsResult(types.of(key)) : returnsResult(key))
          context.report({ node: key, messageId: 'rpc' });
      },
      CallExpression(call) {
        const method = methodCall(call);
        if (method?.name !== 'do' || types.of(method.receiver).getSymbol()?.name !== 'WorkflowStep') return;
        for (const node of call.arguments.filter(returnsResult))
          context.report({ node, messageId: 'workflowStep' });
      },
    };
  },
});
