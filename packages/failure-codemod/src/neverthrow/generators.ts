// `safeTry`, which becomes `gen`.
import { isFunctionIn } from 'failure-names';
import ts from 'typescript';
import {
  type Callback,
  declareReturn,
  hasLiteral,
  isCallback,
  isExpected,
  printed,
  sidesOf,
  takeTypeArguments,
} from './annotate.ts';
import { type File, walk } from './file.ts';
import { counterpartOf, mayBeNeverthrow, nameAt, nameOfSymbol } from './known.ts';
import { use } from './names.ts';

const functionAround = (node: ts.Node) => ts.findAncestor(node.parent, ts.isFunctionLike);

/**
 * The cleanup that runs when a generator is left at a node. `safeTry` abandons the generator without running it, and
 * `gen` runs it.
 */
function cleanUpAround(node: ts.Node, { checker }: File): string | undefined {
  for (let at = node; !ts.isFunctionLike(at) && at.parent; at = at.parent) {
    const { parent } = at;
    if (ts.isTryStatement(parent) && parent.finallyBlock && parent.finallyBlock !== at) return 'finally';
    const isUsing = (one: ts.Node) =>
      ts.isVariableStatement(one) && one.declarationList.flags & ts.NodeFlags.Using && one.end <= at.pos;
    if (ts.isBlock(parent) && parent.statements.some(isUsing)) return 'using';
    if (ts.isForOfStatement(parent) && parent.statement === at) {
      const source = checker.getTypeAtLocation(parent.expression);
      if (parent.awaitModifier || source.getSymbol()?.name === 'Generator')
        return 'the cleanup of the iterator';
    }
  }
  return undefined;
}

/** Notes each `yield*` of a result, in any generator, whose failure now runs cleanup. */
export function checkYield(node: ts.YieldExpression, file: File): void {
  const { checker } = file;
  // A plain `yield` hands a result on as data.
  const cleanUp = node.asteriskToken && cleanUpAround(node, file);
  if (!cleanUp || !node.expression) return;
  const type = checker.getTypeAtLocation(node.expression);
  const [yielded] = /Generator$/.test(type.getSymbol()?.name ?? '')
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];
  const isHelper = nameOfSymbol(yielded?.getSymbol(), checker) === 'Err';
  if (isHelper || mayBeNeverthrow(type, checker)) file.note(node, `${cleanUp} will now run when this fails`);
}

/** The function in `function* () {}` or `function* () {}.bind(this)`. */
function bodyOf(node: ts.Node | undefined): Callback | undefined {
  if (node && ts.isParenthesizedExpression(node)) return bodyOf(node.expression);
  const isBound =
    node &&
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === 'bind';
  if (isBound) return bodyOf(node.expression.expression);
  return isCallback(node) && node.asteriskToken ? node : undefined;
}

/** The two types that are expected of a call: as the function that returns it spells them, or as they print. */
function expectedSides(call: ts.CallExpression, file: File): (string | undefined)[] {
  const isReturned = ts.isReturnStatement(call.parent) || ts.isArrowFunction(call.parent);
  const declared = isReturned ? functionAround(call)?.type : undefined;
  if (
    declared &&
    ts.isTypeReferenceNode(declared) &&
    /^Result(?:Async)?$/.test(nameAt(declared.typeName, file) ?? '')
  ) {
    return declared.typeArguments?.map((type) => file.textOf(type).replace(/\s*\n\s*/g, ' ')) ?? [];
  }
  return sidesOf(file.checker.getTypeAtLocation(call), file).map((type) => printed(type, call, file));
}

export function rewriteSafeTry(call: ts.CallExpression, file: File): void {
  const written = takeTypeArguments(call, file);
  const body = bodyOf(call.arguments[0]);
  if (!body) return;
  let needsTypes = false;
  walk(body, (node) => {
    if (ts.isYieldExpression(node) && !node.asteriskToken && functionAround(node) === body) {
      file.text.appendLeft(node.getStart() + 'yield'.length, '*');
    }
    if (!ts.isReturnStatement(node) || !node.expression || functionAround(node) !== body) return;
    const value = node.expression;
    const isErr =
      ts.isCallExpression(value) && isFunctionIn(counterpartOf(value.expression, file), 'alwaysErr');
    // A `finally` can overrule a `return`, but not a `yield*`, and a `catch` around a `yield*` would mislead.
    const isInTry = ts.findAncestor(node, (one) => (one === body ? 'quit' : ts.isTryStatement(one)));
    if (isErr && !body.type && !isInTry && !cleanUpAround(node, file)) file.wrap(value, 'yield* ', '');
    needsTypes ||= hasLiteral(value) && !isErr;
  });

  // `gen` infers its result from the body alone. `safeTry` lets what is expected reach the literals of a sync one.
  const isAsync = ts.getCombinedModifierFlags(body) & ts.ModifierFlags.Async;
  if (written.length === 0 && (isAsync || !needsTypes || !isExpected(call, file))) return;
  const [value, error] = written.length ? written : expectedSides(call, file);
  if (!value || !error || body.type) return;
  const generator = isAsync ? 'AsyncGenerator' : 'Generator';
  declareReturn(
    body,
    `${generator}<${use('Exit', call, file)}<${error}>, ${use('Result', call, file)}<${value}, ${error}>>`,
    file,
  );
}
