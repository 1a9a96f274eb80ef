import type { Outcome } from './check.ts';
import type { Problem } from './problems.ts';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Escapes what a terminal or a CI log would act on: control characters, and the marks that reorder text. */
export const visible = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** In a workflow command of GitHub Actions, `%` starts an escape, and `:` and `,` end a property. */
const asMessage = (text: string) => visible(text.replace(/[%\r\n]/g, encodeURIComponent));
const asProperty = (text: string) => asMessage(text).replace(/[:,]/g, encodeURIComponent);

const summaryOf = ({ problems, files }: Outcome) =>
  `${counted(problems.length, 'problem')} in ${counted(files, 'file')}.`;

const textOf = ({ file, line, column, message, rule }: Problem) =>
  visible(`${file}:${line}:${column}  ${message}  ${rule}`);

const annotationOf = ({ file, line, column, endLine, endColumn, rule, message }: Problem) =>
  `::error file=${asProperty(file)},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn},title=${rule}::${asMessage(message)}`;

export const FORMATS = new Map<string, (outcome: Outcome) => string>([
  ['text', (outcome) => [...outcome.problems.map(textOf), summaryOf(outcome)].join('\n')],
  ['github', (outcome) => [...outcome.problems.map(annotationOf), summaryOf(outcome)].join('\n')],
  ['json', (outcome) => JSON.stringify(outcome, null, 2)],
]);

const SHOWN_IMPORTS = 5;

/** Says what could not be seen, so that a clean run is not taken for more than it is. */
export function warningOf({ untyped }: Outcome): string {
  const names = untyped.slice(0, SHOWN_IMPORTS).join(', ') + (untyped.length > SHOWN_IMPORTS ? ', …' : '');
  return visible(
    `No types were found for ${counted(untyped.length, 'import')}, so a result from there is not checked: ${names}`,
  );
}
