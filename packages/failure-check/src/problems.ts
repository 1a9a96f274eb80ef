import type { ts } from 'failure-compiler';
import { type Finding, type Rule, RULES, Types, visitAll } from 'failure-rules';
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

/** What the rules find in a file, without what its comments silence. */
export function problemsIn(file: ts.SourceFile, checker: ts.TypeChecker): Problem[] {
  const types = new Types(checker);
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
