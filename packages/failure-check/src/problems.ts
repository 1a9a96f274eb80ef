import { ts } from 'failure-compiler';
import { type Finding, functionsStoredBy, type Rule, RULES, Types, visitAll } from 'failure-rules';
import { silencesIn } from './silence.ts';
import { shown } from './stop.ts';

/** One report. Lines and columns count from 1, and the end is the place after the last character. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly rule: string;
  readonly message: string;
}

const messageOf = ({ messages }: Rule, { messageId, data }: Finding): string =>
  (messages[messageId] ?? messageId).replace(/\{\{(\w+)\}\}/g, (_, name: string) => data?.[name] ?? '');

/**
 * The types that the rules will almost certainly ask for: those of statements, of callees and of stored values. One
 * message to the compiler's process fetches them all, which is much faster than a message for each.
 */
function commonTypesIn(file: ts.SourceFile, checker: ts.TypeChecker) {
  const nodes: ts.Node[] = [];
  const collect = (node: ts.Node) => {
    const isCall = ts.isCallExpression(node) && node.arguments.length > 0;
    if (isCall || ts.isExpressionStatement(node)) nodes.push(node.expression);
    for (const stored of functionsStoredBy(node)) nodes.push(stored);
  };
  visitAll(file, [collect]);
  const types = checker.getTypeAtLocation(nodes);
  return new Map(nodes.map((node, index) => [node, types[index]]));
}

/** What the rules find in a file, except what its comments disable. */
export function problemsIn(file: ts.SourceFile, checker: ts.TypeChecker): Problem[] {
  const types = new Types(checker, commonTypesIn(file, checker));
  const isSilenced = silencesIn(file);
  const problems: Problem[] = [];
  const visitors = Object.entries(RULES).map(([name, rule]) =>
    rule.create(types, (finding) => {
      const position = finding.node.getStart();
      if (isSilenced(name, position)) return;
      const start = file.getLineAndCharacterOfPosition(position);
      const end = file.getLineAndCharacterOfPosition(finding.end ?? finding.node.end);
      problems.push({
        file: shown(file.fileName),
        line: start.line + 1,
        column: start.character + 1,
        endLine: end.line + 1,
        endColumn: end.character + 1,
        rule: name,
        message: messageOf(rule, finding),
      });
    }),
  );
  visitAll(file, visitors);
  return problems;
}
