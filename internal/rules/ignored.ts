// Finds the places where a function's result, or a promise's result, is never looked at.
import { ts } from 'failure-compiler';
import { droppedBy } from './dropped.ts';
import {
  argumentsOf,
  branchesOf,
  functionAround,
  hasModifier,
  isFunctionExpression,
  isMemberAccess,
  methodCall,
  operation,
} from './syntax.ts';
import type { Types } from './types.ts';
import { declarationNamedBy, referencesTo } from './variables.ts';

const { EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken } = ts.SyntaxKind;

/** Whether an expression may be a function that is written somewhere else. */
export const mayNameFunction = (node: ts.Node): boolean =>
  ts.isIdentifier(node) || isMemberAccess(node) || ts.isCallExpression(node);

function storedBy(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isArrayLiteralExpression(node)) return Array.from(node.elements);
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  if (ts.isReturnStatement(node)) return [functionAround(node)?.type && node.expression];
  if (ts.isArrowFunction(node)) return [node.type && node.body];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node))
    return [node.type && node.initializer];
  return [operation(node, EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken)?.right];
}

/** The values that a node puts in an array, a property, a typed variable or a typed return, and that may be functions. */
export const functionsStoredBy = (node: ts.Node): ts.Node[] =>
  storedBy(node).flatMap((value) => (value ? branchesOf(value).filter(mayNameFunction) : []));

/** Whether a callback never reads its first argument. A name that starts with `_` ignores it on purpose. */
function neverTakesArgument(callback: ts.Node, types: Types): boolean {
  if (!isFunctionExpression(callback)) {
    const signatures = types.of(callback).getNonNullableType().getCallSignatures();
    return signatures.length > 0 && signatures.every((one) => one.getParameters().length === 0);
  }
  const [parameter] = callback.parameters;
  if (!parameter) return true;
  const { name } = parameter;
  return ts.isIdentifier(name) && !/^_|^this$/.test(name.text) && referencesTo(parameter, types).length === 0;
}

/** Whether a promise is held in a property or a variable, through which other code may read its result. */
function mayBeReadElsewhere(promise: ts.Node, types: Types): boolean {
  if (!ts.isIdentifier(promise)) return isMemberAccess(promise);
  const declaration = declarationNamedBy(promise, types);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return true;
  if (hasModifier(declaration.parent.parent, ts.SyntaxKind.ExportKeyword)) return true;
  return referencesTo(declaration, types).length > 1 || isMemberAccess(declaration.initializer);
}

/** The callback of a `then` that runs after a result without looking at it, as in `save().then(() => next())`. */
export function blindCallbackOf(call: ts.CallExpression, types: Types): ts.Node | undefined {
  const method = methodCall(call);
  const [callback] = method?.name === 'then' ? argumentsOf(call) : [];
  if (!method || !callback || droppedBy(method.receiver, types).length === 0) return undefined;
  return neverTakesArgument(callback, types) && !mayBeReadElsewhere(method.receiver, types)
    ? callback
    : undefined;
}
