// Rewrites `ok`, `err` and their async forms. In neverthrow these have both the value type and the error type, and in
// failure-core only the type of their own side.
import ts from 'typescript';
import { isExpected, printed, sidesOf, takeTypeArguments } from './annotate.ts';
import { contains, type File } from './file.ts';
import { use } from './names.ts';

type Call = ts.CallExpression | ts.NewExpression;

/** The members that use the side which an `Ok`, or an `Err`, does not have. */
const OTHER_SIDE = {
  ok: /^(?:error|mapErr|orElse|orTee|match|_unsafeUnwrapErr)$/,
  err: /^(?:value|map|andThen|andTee|andThrough|async\w+|match|_unsafeUnwrap|unwrapOr)$/,
};

/** The members that are read from the value of a call, at once or through the variable that it starts. */
function membersRead(call: Call, file: File): string[] {
  const { parent } = call;
  const uses =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
      ? (file.names.get(parent.name.text) ?? []).filter(
          (one) => file.checker.getSymbolAtLocation(one)?.valueDeclaration === parent,
        )
      : [call];
  return uses.flatMap((one) =>
    ts.isPropertyAccessExpression(one.parent) && one.parent.expression === one ? one.parent.name.text : [],
  );
}

/** Gives the call the type of a whole result, if the code goes on to use the other side. */
function widen(call: Call, side: 'ok' | 'err', written: string[], file: File): void {
  const members = membersRead(call, file);
  const { parent } = call;
  const declared = ts.isVariableDeclaration(parent) && parent.type;
  const hasBothTypes = declared || written.length === 2 || (side === 'err' && written.length === 1);
  const readsOtherSide = members.includes(side === 'ok' ? 'error' : 'value');
  const passesOn =
    hasBothTypes &&
    members.some(
      (name) => OTHER_SIDE[side].test(name) || (!declared && !/^(?:value|error|is\w+)$/.test(name)),
    );
  // Only the narrow type lets its own side be read with no test.
  const readsUntested =
    members.includes(side === 'ok' ? 'value' : 'error') && !members.some((name) => name.startsWith('is'));
  if (!(readsOtherSide || passesOn) || readsUntested) return;

  const sides = sidesOf(file.checker.getTypeAtLocation(call), file).map(
    (type, index) => written[index] ?? printed(type, call, file),
  );
  if ((!declared && sides.includes(undefined)) || !file.needsCast(call)) return;
  const type = declared ? file.textOf(declared) : `${use('Result', call, file)}<${sides.join(', ')}>`;
  const isReceiver = ts.isPropertyAccessExpression(parent);
  file.wrap(call, isReceiver ? '(' : '', ` as ${type}${isReceiver ? ')' : ''}`);
}

function hasArray(node: ts.Node): boolean {
  return (
    (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) &&
    contains(node, ts.isArrayLiteralExpression)
  );
}

export function rewriteMaker(call: Call, name: string, file: File): void {
  const [argument] = call.arguments ?? [];
  const side = name.startsWith('ok') ? 'ok' : 'err';
  const isAsync = name.endsWith('Async');
  // failure-core's `okAsync` takes the same type arguments.
  if (name === 'okAsync' && argument) return;
  if (name === 'ok' && argument && call.typeArguments?.length === 1) return widen(call, side, [], file);

  const written = takeTypeArguments(call, file);
  let own = argument && written[side === 'ok' ? 0 : 1];
  // Our `err` reads a literal as a constant, and so a list as read-only.
  if (side === 'err' && argument && hasArray(argument) && !isExpected(call, file)) {
    own ??= printed(sidesOf(file.checker.getTypeAtLocation(call), file)[1], call, file);
  }
  if (own) file.text.appendLeft(call.expression.end, `<${own}>`);
  if (side === 'err' && !argument) file.text.appendLeft(call.end - 1, 'undefined');
  if (!isAsync) return widen(call, side, written, file);
  if (written.length === 0 || isExpected(call, file) || !file.needsCast(call)) return;
  const error =
    written[1] ?? printed(sidesOf(file.checker.getTypeAtLocation(call), file)[1], call, file) ?? 'unknown';
  file.wrap(call, '(', ` as ${use('AsyncResult', call, file)}<${written[0]}, ${error}>)`);
}
