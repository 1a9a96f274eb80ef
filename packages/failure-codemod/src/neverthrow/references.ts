// Rewrites every other reference to neverthrow: its types, its static functions, and its classes where they are used as
// values.
import ts from 'typescript';
import { type File, isPropertyName } from './file.ts';
import { TO_ARRAY } from './functions.ts';
import {
  COUNTERPARTS,
  counterpartOf,
  differenceOf,
  isTypeName,
  nameAt,
  nameOfSymbol,
  type OurName,
} from './known.ts';
import { RENAMED } from './methods.ts';
import { localOf, renamed, use } from './names.ts';

/** The failure-core function that replaces one of neverthrow's static functions. */
function staticFunction(theirs: string, at: ts.Node, isCalled: boolean, file: File): string {
  const ours = use(COUNTERPARTS[theirs] as OurName, at, file);
  if (isCalled || !theirs.endsWith('AllErrors')) return ours;
  const item = theirs.startsWith('Result.') ? 'Result' : 'AsyncResult';
  return `(<T, E>(results: readonly ${use(item, at, file)}<T, E>[]) => ${ours}(results)${TO_ARRAY})`;
}

/** Lists a function that behaves differently and is passed where its calls cannot be found and rewritten. */
function checkPassedAsValue(node: ts.Node, theirs: string, file: File): void {
  const { parent } = node;
  const isCalled = ts.isCallExpression(parent) && parent.expression === node;
  // Calls through a variable are found by its type, unless an annotation hides that.
  const isTraced = ts.isVariableDeclaration(parent) && counterpartOf(parent.name, file) !== undefined;
  const difference = differenceOf(theirs);
  if (difference && !isCalled && !isTraced)
    file.note(node, `${theirs} is used as a value, and is now ${difference}`);
}

export function rewriteStatic(access: ts.PropertyAccessExpression | ts.QualifiedName, file: File): void {
  const name = ts.isQualifiedName(access) ? access.right : access.name;
  const theirs = /^(?:from\w+|combine\w*)$/.test(name.text) ? nameAt(name, file) : undefined;
  if (!theirs?.includes('.')) return;
  const isCalled =
    ts.isQualifiedName(access) || (ts.isCallExpression(access.parent) && access.parent.expression === access);
  if (!isCalled) checkPassedAsValue(access, theirs, file);
  file.replace(access, staticFunction(theirs, access, isCalled, file));
}

/** `Ok<T, E>` becomes `Ok<T>`, and `Err<T, E>` becomes `Err<E>`, or `Exit<E>` as what a generator yields. */
export function rewriteType(
  node: ts.TypeReferenceNode | ts.ImportTypeNode | ts.ExpressionWithTypeArguments,
  file: File,
): void {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node)
      ? node.qualifier
      : node.expression;
  const [value, error] = node.typeArguments ?? [];
  const theirs = name && value && error && nameAt(name, file);
  if (!theirs) return;
  file.uses++;
  if (theirs !== 'Ok' && theirs !== 'Err') return;
  const lost = theirs === 'Ok' ? error : value;
  if (ts.isInferTypeNode(lost))
    file.note(lost, `${theirs} now has one type parameter: infer the other with ValueOf or ErrorOf`);
  if (theirs === 'Ok') file.remove(value.end, error.end);
  else file.remove(value.getStart(), error.getStart());
  const { parent } = node;
  const isYielded =
    ts.isTypeReferenceNode(parent) &&
    /Generator$/.test(parent.typeName.getText()) &&
    parent.typeArguments?.[0] === node;
  if (theirs === 'Err' && isYielded && !ts.isImportTypeNode(node))
    file.replace(name, use('Exit', node, file));
}

export function rewriteInstanceOf(test: ts.BinaryExpression, file: File): void {
  const { left, right, parent } = test;
  const theirs = nameAt(right, file);
  if (theirs === 'ResultAsync') {
    file.replace(right, 'Promise');
    file.note(test, 'an AsyncResult is a promise, so this is now true of any promise');
  }
  if (theirs !== 'Ok' && theirs !== 'Err') return;
  file.uses++;
  const isResult = use('isResult', test, file);
  const not = theirs === 'Err' ? '!' : '';
  const isRepeatable = /^[\w$.]+$/.test(left.getText());
  const needsBrackets = isRepeatable && ts.isBinaryExpression(parent);
  file.replace(right, '');
  file.replaceRange(left.end, right.getStart(), '');
  if (isRepeatable)
    file.wrap(
      left,
      `${needsBrackets ? '(' : ''}${isResult}(`,
      `) && ${not}${left.getText()}.ok${needsBrackets ? ')' : ''}`,
    );
  else file.wrap(left, '[', `].some((value) => ${isResult}(value) && ${not}value.ok)`);
}

/** A class or a namespace that is used as a value. Ours are only types. */
function rewriteClassValue(node: ts.Node, theirs: string, file: File): void {
  const { parent } = node;
  const isHandled =
    (ts.isNewExpression(parent) && parent.expression === node) ||
    (ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
      parent.right === node) ||
    (ts.isPropertyAccessExpression(parent) && nameAt(parent.name, file)?.includes('.'));
  if (isHandled) return;
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) {
    return file.note(
      node,
      `${theirs} is now only a type: test a value with isResult, or with toBeOk and toBeErr`,
    );
  }
  const names = parent.name.elements.map(({ propertyName, name }) => (propertyName ?? name).getText());
  const entries = names
    .filter((name) => `${theirs}.${name}` in COUNTERPARTS)
    .map((name) => `${name}: ${staticFunction(`${theirs}.${name}`, node, false, file)}`);
  file.replace(node, `{ ${entries.join(', ')} }`);
}

/** A name that `const { … } = require('neverthrow')` or its like takes. */
export function rewritePattern(pattern: ts.ObjectBindingPattern, file: File): void {
  for (const { propertyName, name } of pattern.elements) {
    const key = propertyName ?? name;
    if (!Object.hasOwn(COUNTERPARTS, key.getText())) continue;
    const theirs = nameOfSymbol(
      file.checker.getTypeAtLocation(pattern).getProperty(key.getText()),
      file.checker,
    );
    const ours = theirs === key.getText() ? COUNTERPARTS[theirs] : undefined;
    if (ours && isTypeName(ours)) file.note(key, `${theirs} is now only a type: remove it here`);
    else if (ours && ours !== theirs)
      file.replaceRange(key.getStart(), key.end, propertyName ? ours : `${ours}: ${theirs}`);
  }
}

export function rewriteIdentifier(node: ts.Identifier, file: File): void {
  const { parent } = node;
  const { checker } = file;
  if (
    ts.isImportSpecifier(parent) ||
    ts.isExportSpecifier(parent) ||
    (ts.isBindingElement(parent) && parent.initializer !== node)
  )
    return;
  // A mock of a result, in a test, needs the new name.
  const mocked = RENAMED.get(node.text);
  if (mocked && isPropertyName(node) && !ts.isPropertyAccessExpression(parent))
    return file.replace(node, mocked);

  const isShorthand = ts.isShorthandPropertyAssignment(parent);
  const isMember = isPropertyName(node) || (ts.isImportTypeNode(parent) && parent.qualifier === node);
  if (isMember ? !Object.hasOwn(COUNTERPARTS, node.text) : !file.imported.has(node.text)) return;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  const theirs = nameOfSymbol(symbol, checker);
  if (!theirs || /[.#]/.test(theirs)) return;

  const declaration = symbol?.declarations?.[0];
  const local = isMember
    ? renamed(node, file)
    : declaration && ts.isImportSpecifier(declaration)
      ? localOf(declaration, file)
      : undefined;
  if (local && local !== node.text)
    file.replaceRange(node.getStart(), node.end, isShorthand ? `${node.text}: ${local}` : local);
  const whole = isMember && ts.isPropertyAccessExpression(parent) ? parent : node;
  const isHeritage = ts.isExpressionWithTypeArguments(whole.parent);
  if (isHeritage && ts.isClassLike(whole.parent.parent.parent))
    file.note(node, `${theirs} is no longer a class, so it cannot be extended`);
  const isValue =
    !isHeritage &&
    !ts.findAncestor(node, ts.isJSDoc) &&
    !ts.isPartOfTypeNode(whole) &&
    !ts.isQualifiedName(parent) &&
    !ts.isImportTypeNode(parent) &&
    !ts.isTypeReferenceNode(parent);
  if (isTypeName(theirs) && isValue) rewriteClassValue(whole, theirs, file);
  if (isValue && !ts.isTypeQueryNode(parent)) checkPassedAsValue(whole, theirs, file);
}
