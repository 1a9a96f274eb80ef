// Reads the comments that disable a rule. ESLint's count too, by its own grammar, so that one comment serves both tools.
import { ConfigCommentParser } from '@eslint/plugin-kit';
import type { ts } from 'failure-compiler';
import { type Comment, commentsIn } from './comments.ts';

const parser = new ConfigCommentParser();

interface Directive {
  /** `configure` is a comment that sets a rule's severity for the file. */
  readonly verb: string;
  readonly value: string;
  readonly isOurs: boolean;
}

function directiveIn({ text, isBlock }: Comment): Directive | undefined {
  const { label = '', value = '' } = parser.parseDirective(text) ?? {};
  if (label === 'eslint' && isBlock) return { verb: 'configure', value, isOurs: false };
  const [, tool, verb] = /^(eslint|failure-check)-(disable(?:-next-line|-line)?|enable)$/.exec(label) ?? [];
  const isOurs = tool === 'failure-check';
  // ESLint reads `eslint-disable` and `eslint-enable` only in a block comment.
  return verb && (isOurs || isBlock || verb.endsWith('line')) ? { verb, value, isOurs } : undefined;
}

/** Whether a directive applies to a rule. Ours may leave out the plugin's prefix, and the commas between names. */
function covers({ value, isOurs }: Directive, rule: string): boolean {
  const names = Object.keys(parser.parseListConfig(isOurs ? value.replace(/\s+/g, ',') : value));
  return names.length === 0 || names.includes(`failure/${rule}`) || (isOurs && names.includes(rule));
}

/** The severity that a `configure` directive sets for a rule, if it sets one. */
function severityIn({ value }: Directive, rule: string): unknown {
  const parsed = parser.parseJSONLikeConfig(value);
  return parsed.ok ? [parsed.config[`failure/${rule}`]].flat()[0] : undefined;
}

/** Returns the test of whether one rule is disabled at a position. */
function silenceOf(rule: string, comments: Comment[], file: ts.SourceFile): (position: number) => boolean {
  const lineOf = (position: number) => file.getLineAndCharacterOfPosition(position).line;
  const lines = new Set<number>();
  /** The positions at which the rule is turned off and on again, alternately. */
  const switches: number[] = [];
  let severity: unknown;

  for (const comment of comments) {
    const directive = directiveIn(comment);
    if (directive?.verb === 'configure') severity ??= severityIn(directive, rule);
    else if (directive && covers(directive, rule)) {
      const [first, last] = [lineOf(comment.start), lineOf(comment.end)];
      const isOff = switches.length % 2 === 1;
      if (directive.verb === 'disable-next-line') lines.add(last + 1);
      else if (directive.verb === 'disable-line' && first === last) lines.add(first);
      else if (directive.verb === (isOff ? 'enable' : 'disable')) switches.push(comment.start);
    }
  }
  if (severity === 'off' || severity === 0) return () => true;
  return (position) => lines.has(lineOf(position)) || countBelow(switches, position) % 2 === 1;
}

/** How many numbers of a sorted list are below a limit. */
function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns the test of whether a rule is disabled at a position of a file. Comments are read only when it is first used. */
export function silencesIn(file: ts.SourceFile): (rule: string, position: number) => boolean {
  let comments: Comment[] | undefined;
  const silences = new Map<string, (position: number) => boolean>();
  return (rule, position) => {
    comments ??= commentsIn(file);
    const isSilenced = silences.get(rule) ?? silenceOf(rule, comments, file);
    silences.set(rule, isSilenced);
    return isSilenced(position);
  };
}
