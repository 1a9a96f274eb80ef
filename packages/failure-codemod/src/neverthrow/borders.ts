// Where results meet code that is not being rewritten, or that can see their shape.
import ts from 'typescript';
import { nearest } from '../nearest.ts';
import type { File } from './file.ts';
import { isTheirFile, mayBeNeverthrow } from './known.ts';
import { use } from './names.ts';

/**
 * Whether a call will still return neverthrow's results after the rewrite: its function is in a package, or outside the
 * paths given.
 */
function givesForeign(
  call: ts.CallExpression,
  { checker }: File,
  isRewritten: (fileName: string) => boolean,
): boolean {
  if (!mayBeNeverthrow(checker.getTypeAtLocation(call), checker, true)) return false;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const source = declaration?.getSourceFile();
  if (
    !declaration ||
    !source ||
    ts.isJSDocSignature(declaration) ||
    isTheirFile(source) ||
    isRewritten(source.fileName)
  )
    return false;
  // The declarations of a sibling package are built again from its source.
  if (source.isDeclarationFile && !source.fileName.includes('/node_modules/')) return false;
  // A generic function, such as `Promise.resolve`, only hands on what it is given.
  const declared = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  return declared !== undefined && mayBeNeverthrow(declared, checker, true);
}

export function guardCall(
  call: ts.CallExpression,
  file: File,
  isRewritten: (fileName: string) => boolean,
): void {
  const { checker } = file;
  const [first] = call.arguments;
  if (
    first &&
    /^(?:JSON\.stringify|structuredClone|Object\.(?:keys|values|entries))$|\.json$/.test(
      call.expression.getText(),
    )
  ) {
    if (mayBeNeverthrow(checker.getTypeAtLocation(first), checker))
      file.note(call, 'a result now has the field ok beside value or error');
  }
  const { parent } = call;
  const isConverted = ts.isCallExpression(parent) && /[fF]romResult\d*$/.test(parent.expression.getText());
  if (isConverted || !givesForeign(call, file, isRewritten)) return;
  if (ts.isOptionalChain(call))
    return file.note(call, 'this returns a neverthrow result: convert it with fromResult');
  file.uses++;
  file.wrap(call, `${use('fromResult', call, file, 'failure-compat')}(`, ')');
}

export function guardPromiseTest(test: ts.BinaryExpression, file: File): void {
  if (
    test.right.getText() === 'Promise' &&
    mayBeNeverthrow(file.checker.getTypeAtLocation(test.left), file.checker)
  ) {
    file.note(test, 'an AsyncResult is a promise, whereas a ResultAsync was not');
  }
}

export function guardFieldTest(test: ts.BinaryExpression, file: File): void {
  const asksForOk = ts.isStringLiteralLike(test.left) && test.left.text === 'ok';
  if (asksForOk && mayBeNeverthrow(file.checker.getTypeAtLocation(test.right), file.checker)) {
    file.note(test, 'a result now has the field ok too: test for one with isResult');
  }
}

/** Lists an import of a package of this workspace whose types cannot be found, since its results go unseen. */
export function guardImport({ moduleSpecifier }: ts.ImportDeclaration, file: File): void {
  if (!ts.isStringLiteral(moduleSpecifier) || file.checker.getSymbolAtLocation(moduleSpecifier)) return;
  const name = /^(?:@[^/]+\/)?\w[^/:]*/.exec(moduleSpecifier.text)?.[0];
  const manifest = name && nearest(`node_modules/${name}/package.json`, file.source.fileName);
  if (manifest && ts.sys.readFile(manifest)?.includes('"neverthrow"') && name !== 'neverthrow') {
    file.note(
      moduleSpecifier,
      `${name} uses neverthrow, but its types were not found: build it, and check what it returns`,
    );
  }
}
