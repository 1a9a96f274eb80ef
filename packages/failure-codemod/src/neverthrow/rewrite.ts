// Rewrites one file from neverthrow to this library. It visits each node and hands it to the module for its kind:
// methods.ts, functions.ts, makers.ts, generators.ts or references.ts. The imports are rewritten last. What cannot be
// rewritten with the same meaning gets a note, which the summary lists.
import ts from 'typescript';
import { shown, Stop } from '../stop.ts';
import { guardCall, guardFieldTest, guardImport, guardPromiseTest } from './borders.ts';
import { File, walk } from './file.ts';
import { rewriteCall, rewriteNew } from './functions.ts';
import { checkYield } from './generators.ts';
import { rewriteCommentImport, rewriteExport, rewriteImports, rewriteStarExport } from './imports.ts';
import { rewriteInference } from './inference.ts';
import { isTheirFile } from './known.ts';
import { checkBracketed, RENAMED, rewriteMember } from './methods.ts';
import {
  rewriteIdentifier,
  rewriteInstanceOf,
  rewritePattern,
  rewriteStatic,
  rewriteType,
} from './references.ts';

function rewriteString(node: ts.StringLiteralLike, file: File): void {
  const { parent } = node;
  const inside = (text: string) => file.replaceRange(node.getStart() + 1, node.end - 1, text);
  const method = RENAMED.get(node.text);
  if (method && (ts.isElementAccessExpression(parent) || ts.isLiteralTypeNode(parent))) return inside(method);
  if (ts.isElementAccessExpression(parent)) return checkBracketed(node, file);
  if (node.text !== 'neverthrow') return;
  const isLoaded = ts.isCallExpression(parent) && /^(?:import|require)$/.test(parent.expression.getText());
  const isMocked =
    ts.isCallExpression(parent) &&
    /\.(?:mock|doMock|importActual|requireActual)$/.test(parent.expression.getText());
  const isImported =
    'moduleSpecifier' in parent || ts.isExternalModuleReference(parent) || ts.isImportTypeNode(parent.parent);
  if (isMocked) file.note(node, "this now mocks failure-core, but still uses neverthrow's names");
  if (ts.isModuleDeclaration(parent))
    file.note(node, "this augments neverthrow's types, so it was not rewritten");
  if (!isLoaded && !isMocked && !isImported) return;

  const hasTypes = file.checker
    .getSymbolAtLocation(node)
    ?.declarations?.some((one) => isTheirFile(one.getSourceFile()));
  if (isImported && !hasTypes) {
    throw new Stop(
      `${shown(file.source.fileName)} imports neverthrow, whose types are not installed: install the project's packages first`,
    );
  }
  if (isLoaded && !hasTypes)
    return file.note(
      node,
      'this module has no types here, so it was not rewritten: use an import statement, and run the codemod again',
    );
  inside('failure-core');
}

/** In a file with no semicolons, a statement that now starts with a bracket would continue the one before it. */
function keepApart(statement: ts.ExpressionStatement, file: File): void {
  const startsWithBracket = (text: string) => /^[([]/.test(text);
  if (startsWithBracket(statement.getText()) || !startsWithBracket(file.textOf(statement))) return;
  const isAfterStatement =
    'statements' in statement.parent && !/[;{:]/.test(file.source.text[statement.pos - 1] ?? ';');
  if (isAfterStatement) file.wrap(statement, ';', '');
}

export function rewriteFile(
  source: ts.SourceFile,
  program: ts.Program,
  isRewritten: (fileName: string) => boolean,
  needlessCasts: ReadonlySet<ts.Node>,
): File {
  const file = new File(source, program.getTypeChecker(), needlessCasts);
  for (const node of source.statements.filter(ts.isImportDeclaration)) guardImport(node, file);
  const hasTheirs = program.getSourceFiles().some(isTheirFile);
  if (!hasTheirs && !source.text.includes('neverthrow')) return file;

  walk(source, (node) => {
    if (ts.isIdentifier(node)) rewriteIdentifier(node, file);
    else if (ts.isStringLiteralLike(node)) rewriteString(node, file);
    else if (
      ts.isTypeReferenceNode(node) ||
      ts.isImportTypeNode(node) ||
      ts.isExpressionWithTypeArguments(node)
    )
      rewriteType(node, file);
    else if (ts.isNewExpression(node)) rewriteNew(node, file);
    else if (ts.isYieldExpression(node)) checkYield(node, file);
    else if (ts.isExportSpecifier(node)) rewriteExport(node, file);
    else if (ts.isExportDeclaration(node)) rewriteStarExport(node, file);
    else if (ts.isObjectBindingPattern(node)) rewritePattern(node, file);
    else if (ts.isImportSpecifier(node) && ts.findAncestor(node, ts.isJSDoc))
      rewriteCommentImport(node, file);
    else if (ts.isConditionalTypeNode(node)) rewriteInference(node, file);
    else if (ts.isExpressionStatement(node)) keepApart(node, file);
    else if (ts.isQualifiedName(node)) rewriteStatic(node, file);
    else if (ts.isPropertyAccessExpression(node)) {
      rewriteStatic(node, file);
      // A call waits until its arguments have been rewritten.
      if (!ts.isCallExpression(node.parent) || node.parent.expression !== node) rewriteMember(node, file);
    } else if (ts.isCallExpression(node)) {
      if (ts.isPropertyAccessExpression(node.expression)) rewriteMember(node.expression, file);
      rewriteCall(node, file);
      guardCall(node, file, isRewritten);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) {
      guardPromiseTest(node, file);
      rewriteInstanceOf(node, file);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
      guardFieldTest(node, file);
    }
  });
  rewriteImports(file);
  return file;
}
