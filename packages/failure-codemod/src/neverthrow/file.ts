import { resolve } from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';

/** A source location where the meaning changes, or that was left for a person to rewrite. */
export interface Note {
  readonly path: string;
  readonly line: number;
  readonly reason: string;
}

/** A name that the file has to import. */
export interface Wanted {
  readonly local: string;
  readonly from: string;
}

/**
 * One file while it is rewritten. Inner nodes are visited first, so the text that `wrap` adds for an outer node
 * surrounds what was added for them.
 */
export class File {
  readonly source: ts.SourceFile;
  readonly checker: ts.TypeChecker;
  readonly text: MagicString;
  readonly notes: Note[] = [];
  readonly wanted = new Map<string, Wanted>();
  /** The identifiers that the output no longer has. */
  readonly dropped = new Set<ts.Node>();
  /** The imports that new code uses. */
  readonly kept = new Set<ts.Node>();
  /** Every identifier, by its text. */
  readonly names = new Map<string, ts.Identifier[]>();
  /** The local names of the file's named imports. */
  readonly imported = new Set<string>();
  /** The expressions that may need a cast. */
  readonly casts = new Set<ts.Node>();
  private readonly needless: ReadonlySet<ts.Node>;
  readonly isJavaScript: boolean;
  uses = 0;

  constructor(source: ts.SourceFile, checker: ts.TypeChecker, needless: ReadonlySet<ts.Node>) {
    this.needless = needless;
    this.source = source;
    this.checker = checker;
    this.isJavaScript = /\.[cm]?jsx?$/.test(source.fileName);
    this.text = new MagicString(source.text);
    walk(source, (node) => {
      if (ts.isImportSpecifier(node)) this.imported.add(node.name.text);
      if (!ts.isIdentifier(node)) return;
      if (!this.names.get(node.text)?.push(node)) this.names.set(node.text, [node]);
    });
  }

  note(node: ts.Node, reason: string): void {
    const line = this.source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    this.notes.push({ path: resolve(this.source.fileName), line, reason });
  }

  /** Whether to cast an expression with `as`. It is so until casts.ts has found that the code compiles without. */
  needsCast(node: ts.Node): boolean {
    this.casts.add(node);
    return !this.needless.has(node);
  }

  /** Whether the file declares or uses a variable or a type of this name. A property does not count. */
  isTaken(name: string): boolean {
    return this.names.get(name)?.some((identifier) => !isPropertyName(identifier)) ?? false;
  }

  /** A name that nothing in the file has, or with `within`, nothing in that node. */
  fresh(name: string, within?: ts.Node): string {
    const isUsed = (one: string) =>
      within
        ? this.names.get(one)?.some(({ pos, end }) => pos >= within.pos && end <= within.end)
        : this.isTaken(one);
    let candidate = name;
    for (let count = 2; isUsed(candidate); count++) candidate = name + count;
    return candidate;
  }

  replace(node: ts.Node, text: string): void {
    this.replaceRange(node.getStart(), node.end, text);
    walk(node, (inner) => this.dropped.add(inner));
  }

  replaceRange(start: number, end: number, text: string): void {
    if (start < end) this.text.update(start, end, text);
    else this.text.appendLeft(start, text);
  }

  wrap(node: ts.Node, before: string, after: string): void {
    this.text.prependRight(node.getStart(), before).appendLeft(node.end, after);
  }

  /** The text of a node as it has been rewritten so far. */
  textOf(node: ts.Node): string {
    return this.text.slice(node.getStart(), node.end);
  }

  /** Removes a range of text, but for its comments. */
  remove(start: number, end: number): void {
    const removed = this.source.text.slice(start, end);
    const comments = removed.match(/\s*\/\/.*\r?\n[ \t]*|\s*\/\*[^]*?\*\//g) ?? [];
    if (start < end) this.text.overwrite(start, end, comments.join(''));
  }
}

/** Visits every node, each after those inside it. In JavaScript, that includes the types in doc comments. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  const comments =
    node.flags & ts.NodeFlags.JavaScriptFile ? (node as { jsDoc?: ts.JSDoc[] }).jsDoc : undefined;
  for (const comment of comments ?? []) walk(comment, visit);
  ts.forEachChild(node, (child) => walk(child, visit));
  visit(node);
}

export function isPropertyName(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isQualifiedName(parent)) return parent.right === identifier;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) return parent.propertyName === identifier;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isMethodDeclaration(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return isMember && parent.name === identifier;
}

/** Whether a node is assigned to: directly, by `++` or `--`, by destructuring, or as the variable of a loop. */
export function isWrittenTo(node: ts.Node): boolean {
  const { parent } = node;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  const isWrapper =
    ts.isParenthesizedExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isNonNullExpression(parent);
  const isPattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === node);
  return (isWrapper || isPattern) && isWrittenTo(parent);
}

/** Whether a node, or any node inside it, passes a test. */
export function contains(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => (isFound ||= test(node)));
  return isFound;
}
