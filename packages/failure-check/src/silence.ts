// Reads the comments that silence a rule. Those of ESLint count too, so that one comment serves both tools.
import { ts } from 'failure-compiler';

const DIRECTIVE =
  /(?:\/\/|\/\*)\s*(?:failure-check|eslint)-(disable-next-line|disable-line|disable|enable)(?=\s|\*\/|$)(.*?)(?:\s--.*?)?(?:\*\/|$)/gm;

/** Whether a position is inside a string, a template, a regular expression or the text of JSX. */
function isInText(node: ts.Node, position: number): boolean {
  const child = node.forEachChild((one) => (one.pos <= position && position < one.end ? one : undefined));
  if (child) return isInText(child, position);
  if (ts.isJsxText(node)) return true;
  const isText = node.kind >= ts.SyntaxKind.FirstLiteralToken && node.kind <= ts.SyntaxKind.LastTemplateToken;
  return isText && position >= node.getStart();
}

/** Gives the test of whether a rule is silenced at a position of a file. */
export function silencesIn(file: ts.SourceFile): (rule: string, position: number) => boolean {
  const lineOf = (position: number) => file.getLineAndCharacterOfPosition(position).line;
  const directives = [...file.text.matchAll(DIRECTIVE)]
    .filter(({ index }) => !isInText(file, index))
    .map(({ index, 1: verb, 2: names = '' }) => ({
      index,
      verb,
      names: names.split(/[\s,]+/).filter(Boolean),
    }));

  return (rule, position) => {
    const own = directives.filter(
      ({ names }) => names.length === 0 || names.includes(rule) || names.includes(`failure/${rule}`),
    );
    const isOnLine = (wanted: string, line: number) =>
      own.some(({ verb, index }) => verb === wanted && lineOf(index) === line);
    const line = lineOf(position);
    const ranges = own.filter(
      ({ verb, index }) => index < position && (verb === 'disable' || verb === 'enable'),
    );
    return (
      isOnLine('disable-line', line) ||
      isOnLine('disable-next-line', line - 1) ||
      ranges.at(-1)?.verb === 'disable'
    );
  };
}
