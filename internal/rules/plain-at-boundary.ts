import { baseTypesOf, ts } from 'failure-compiler';
import { defineRule } from './rule.ts';
import { argumentsOf, bare, hasModifier, isFunction, methodCall } from './syntax.ts';

const { ExportKeyword, PrivateKeyword, ProtectedKeyword, StaticKeyword } = ts.SyntaxKind;

/** The classes of Cloudflare Workers whose public methods are called over RPC. */
const RPC_CLASSES = ['WorkerEntrypoint', 'DurableObject', 'RpcTarget'];

/** How deep in arrays and object literals a result is looked for. */
const MAX_DEPTH = 3;

/** Whether the directives that open a file or a function's body include `'use server'`. */
function usesServer({ statements }: ts.SourceFile | ts.Block): boolean {
  for (const node of statements) {
    if (!ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression)) break;
    if (node.expression.text === 'use server') return true;
  }
  return false;
}

/** The names and expressions that a statement exports as values. */
function exportedBy(node: ts.Node): ts.Node[] {
  if (ts.isExportAssignment(node)) return [bare(node.expression)];
  if (ts.isExportDeclaration(node)) {
    const { exportClause, isTypeOnly } = node;
    if (isTypeOnly || !exportClause || !ts.isNamedExports(exportClause)) return [];
    return Array.from(exportClause.elements, (one) => one.propertyName ?? one.name);
  }
  if (!hasModifier(node, ExportKeyword)) return [];
  if (ts.isVariableStatement(node)) return Array.from(node.declarationList.declarations, ({ name }) => name);
  return ts.isFunctionDeclaration(node) && node.body ? [node.name ?? node] : [];
}

export const plainAtBoundary = defineRule({
  description: 'Forbid returning a result to a caller that receives only plain data',
  messages: {
    serverAction:
      'React cannot send a result to the client. Return `toPlain(result, classes)` from failure-compat, and read it with `fromPlain`.',
    rpc: 'Workers RPC cannot send a result. Return `toPlain(result, classes)` from failure-compat, and read it with `fromPlain`.',
    workflowStep:
      'A Workflow cannot store a result, so it runs the step again. Return `toPlain(result, classes)` from failure-compat, and read it with `fromPlain`.',
  },
  create(types, report) {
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

    function checkFunction(
      node: ts.Node,
      messageId: 'serverAction' | 'rpc' | 'workflowStep',
      marked = node,
    ): void {
      if (types.returnsOf(types.of(node)).some((type) => holdsResult(type)))
        report({ node: marked, messageId });
    }

    const isRpcClass = (type: ts.Type): boolean =>
      baseTypesOf(type).some(
        (base) => RPC_CLASSES.includes(base.getSymbol()?.name ?? '') || isRpcClass(base),
      );

    function checkMethod(node: ts.MethodDeclaration | ts.GetAccessorDeclaration): void {
      const { name, parent } = node;
      const isHidden =
        hasModifier(node, PrivateKeyword, ProtectedKeyword, StaticKeyword) || ts.isPrivateIdentifier(name);
      if (isHidden || ts.isObjectLiteralExpression(parent)) return;
      const symbol = types.of(parent).getSymbol();
      if (!symbol || !isRpcClass(types.checker.getDeclaredTypeOfSymbol(symbol))) return;
      if (ts.isMethodDeclaration(node)) checkFunction(name, 'rpc');
      else if (holdsResult(types.of(name))) report({ node: name, messageId: 'rpc' });
    }

    function checkStep(call: ts.CallExpression): void {
      const method = methodCall(call);
      if (method?.name !== 'do' || types.of(method.receiver).getSymbol()?.name !== 'WorkflowStep') return;
      for (const node of argumentsOf(call)) checkFunction(node, 'workflowStep');
    }

    return (node) => {
      if (ts.isSourceFile(node) && usesServer(node))
        for (const exported of [...node.statements].flatMap(exportedBy))
          checkFunction(exported, 'serverAction');
      if (isFunction(node) && node.body && ts.isBlock(node.body) && usesServer(node.body))
        checkFunction(node, 'serverAction', ('name' in node && node.name) || node);
      if (ts.isMethodDeclaration(node) || ts.isGetAccessorDeclaration(node)) checkMethod(node);
      if (ts.isCallExpression(node)) checkStep(node);
    };
  },
});
