import { ts } from 'failure-compiler';
import { visitAll } from 'failure-rules';

export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly isBlock: boolean;
  /** The text between the delimiters. */
  readonly text: string;
}

/** The ranges of the strings, templates, regular expressions and JSX text of a file, in order. */
function literalsIn(file: ts.SourceFile): { start: number; end: number }[] {
  const { FirstLiteralToken, LastTemplateToken } = ts.SyntaxKind;
  const ranges: { start: number; end: number }[] = [];
  const collect = (node: ts.Node) => {
    if (node.kind >= FirstLiteralToken && node.kind <= LastTemplateToken)
      ranges.push({ start: ts.isJsxText(node) ? node.pos : node.getStart(), end: node.end });
  };
  visitAll(file, [collect]);
  return ranges.sort((a, b) => a.start - b.start);
}

/** The comments of a file that parses, in order. The syntax tree does not hold them, so the text is scanned. */
export function commentsIn(file: ts.SourceFile): Comment[] {
  const { text } = file;
  const literals = literalsIn(file).values();
  const opening = /\/[/*]/g;
  const restOfLine = /.*/y;
  const lineEndFrom = (position: number) => {
    restOfLine.lastIndex = position;
    restOfLine.test(text);
    return restOfLine.lastIndex;
  };

  const comments: Comment[] = [];
  let literal = literals.next().value;
  opening.lastIndex = text.startsWith('#!') ? lineEndFrom(0) : 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const start = match.index;
    while (literal && literal.end <= start) literal = literals.next().value;
    if (literal && literal.start <= start) {
      opening.lastIndex = literal.end;
      continue;
    }
    const isBlock = match[0] === '/*';
    const textEnd = isBlock ? text.indexOf('*/', start + 2) : lineEndFrom(start);
    if (textEnd < 0) break;
    opening.lastIndex = isBlock ? textEnd + 2 : textEnd;
    comments.push({ start, end: opening.lastIndex, isBlock, text: text.slice(start + 2, textEnd) });
  }
  return comments;
}
