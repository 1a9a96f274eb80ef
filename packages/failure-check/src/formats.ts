import { relative, resolve, sep } from 'node:path';
import type { Outcome } from './check.ts';
import { isInside, realPathOf } from './files.ts';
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

/** GitHub finds an annotation's file from the root of the workspace, whatever folder the step ran in. */
function fromWorkspace(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE && realPathOf(resolve(process.env.GITHUB_WORKSPACE));
  const path =
    workspace && [realPathOf(resolve(file)), resolve(file)].find((one) => isInside(one, workspace));
  return path ? relative(workspace, path).replaceAll(sep, '/') : file;
}

const annotationOf = ({ file, line, column, endLine, endColumn, rule, message }: Problem) =>
  `::error file=${asProperty(fromWorkspace(file))},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn},title=${rule}::${asMessage(message)}`;

export const FORMATS = new Map<string, (outcome: Outcome) => string>([
  ['text', (outcome) => [...outcome.problems.map(textOf), summaryOf(outcome)].join('\n')],
  ['github', (outcome) => [...outcome.problems.map(annotationOf), summaryOf(outcome)].join('\n')],
  ['json', ({ problems, files, untyped }) => JSON.stringify({ problems, files, untyped }, null, 2)],
]);

const SHOWN_IMPORTS = 5;

/** Names the imports without types, so that a clean run is not taken for more than it is. */
export function warningOf({ untyped }: Outcome): string {
  const names = untyped.slice(0, SHOWN_IMPORTS).join(', ') + (untyped.length > SHOWN_IMPORTS ? ', …' : '');
  return visible(
    `No types were found for ${counted(untyped.length, 'import')}, so results from there are not checked: ${names}`,
  );
}

/** Lists everything that could not be checked. */
export function uncheckedOf({ unchecked, problems, files }: Outcome): string {
  const lines = unchecked.map((line) => `failure-check: could not check ${visible(line)}`);
  const isRestClean = problems.length === 0 && files > 0;
  return [
    ...lines,
    ...(isRestClean ? [`Apart from that, no problems were found in ${counted(files, 'file')}.`] : []),
  ].join('\n');
}
