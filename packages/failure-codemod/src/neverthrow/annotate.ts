// Adds type annotations where failure-core would infer another type than neverthrow did.
import ts from 'typescript';
import { contains, type File } from './file.ts';

export type Callback = ts.ArrowFunction | ts.FunctionExpression;

export const isCallback = (node: ts.Node | undefined): node is Callback =>
  node !== undefined && (ts.isArrowFunction(node) || ts.isFunctionExpression(node));

/** A type as it can be written at a node, if it can be with the names that are in scope there. */
export function printed(
  type: ts.Type | undefined,
  at: ts.Node,
  { checker, isJavaScript }: File,
): string | undefined {
  const flags =
    ts.TypeFormatFlags.NoTruncation |
    ts.TypeFormatFlags.UseFullyQualifiedType |
    ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
  const text = type && !isJavaScript ? checker.typeToString(type, at, flags) : undefined;
  return text && !/import\(|\b(?:ResultAsync|Ok|Err)</.test(text) ? text : undefined;
}

/** The value type and the error type of a neverthrow result. */
export function sidesOf(type: ts.Type, { checker }: File): readonly ts.Type[] {
  return checker.getTypeArguments((type.isUnion() ? type.types[0] : type) as ts.TypeReference);
}

/** Whether an expression has a contextual type, which keeps its literals from widening. */
export function isExpected(node: ts.Expression, { checker }: File): boolean {
  const expected = checker.getContextualType(node);
  return expected !== undefined && !(expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
}

/** Whether an expression has a part whose type depends on what is expected of it. */
export function hasLiteral(node: ts.Node): boolean {
  return contains(
    node,
    (inner) =>
      inner.kind === ts.SyntaxKind.TrueKeyword ||
      inner.kind === ts.SyntaxKind.FalseKeyword ||
      ts.isLiteralExpression(inner) ||
      ts.isTemplateExpression(inner) ||
      ts.isArrayLiteralExpression(inner) ||
      (inner !== node && isCallback(inner)),
  );
}

/** Adds a return type to an inline function, unless it has one. */
export function declareReturn(callback: Callback, type: string, file: File): void {
  if (callback.type) return;
  const bracket = callback.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (bracket) file.text.appendLeft(bracket.end, `: ${type}`);
  else file.wrap(callback.parameters[0] as ts.Node, '(', `): ${type}`);
}

/** Gives a callback a return type, whether it is written inline or passed by name. */
export function setReturnType(
  callback: ts.Expression | undefined,
  type: string | undefined,
  file: File,
): void {
  if (!callback || !type) return;
  if (isCallback(callback)) {
    const isAsync = ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async;
    return declareReturn(callback, isAsync && !type.startsWith('Promise<') ? `Promise<${type}>` : type, file);
  }
  const [signature] = file.checker.getTypeAtLocation(callback).getCallSignatures();
  if (!signature || printed(signature.getReturnType(), callback, file) === type) return;
  if (!file.needsCast(callback)) return;
  const parameter =
    signature.parameters[0] && printed(file.checker.getTypeOfSymbol(signature.parameters[0]), callback, file);
  file.wrap(callback, '(', ` as (value: ${parameter ?? 'unknown'}) => ${type})`);
}

/** Removes the type arguments of a call, and returns their text. */
export function takeTypeArguments(call: ts.CallExpression | ts.NewExpression, file: File): string[] {
  const { typeArguments } = call;
  if (!typeArguments) return [];
  const texts = typeArguments.map((type) => file.textOf(type));
  const end =
    call.getChildren().find(({ kind }) => kind === ts.SyntaxKind.GreaterThanToken)?.end ?? typeArguments.end;
  file.text.overwrite(typeArguments.pos - 1, end, '');
  return texts;
}

/** Whether a printed type may be narrower than the type that a literal gets without an annotation. An alias may be. */
export const isNarrow = (type: string): boolean =>
  !/^(?:string|number|boolean|bigint|void|unknown|any)(?:\[\])?$/.test(type);
