import { display, escapeControls, read, readText } from 'failure-internal';
import { backtraceOf, provider, traceOf } from './backtrace.ts';
import { linkTexts } from './format-chain.ts';
import { helpTexts } from './help.ts';

/** Indents the further lines of a text. Seven columns line up under both `Error: ` and `    0: `. */
const indent = (text: string, margin = '       '): string => text.replace(/\n/g, '\n' + margin);

/**
 * An error as a block for people: its message, its numbered causes, aggregated errors as a tree, any help, and any
 * backtrace. With backtraces on or a return trace, the stacks of native causes follow.
 *
 * @example
 * ```ts
 * import { bail, report } from 'failure-core';
 *
 * console.log(report(bail('the disk is full').context('could not save').unwrapErr()));
 * // could not save
 * //
 * // Caused by:
 * //     0: the disk is full
 * ```
 */
export const report = (error: unknown): string => {
  const [message = '', ...causes] = linkTexts(error, (text, members) =>
    [text, ...members.map((member) => indent(member, '  '))].join('\n- '),
  );
  const numbered = causes.map((text, index) => `${index}: `.padStart(7) + indent(text));
  const backtrace = backtraceOf(error);
  const trace = traceOf(error);
  const nativeStacks = provider?.nativeStacks?.(error);
  const sections = [
    indent(message),
    causes.length && 'Caused by:\n' + numbered.join('\n'),
    helpTexts(error)
      .map((text) => 'Help: ' + indent(text, '      '))
      .join('\n'),
    backtrace && 'Backtrace:\n' + display(backtrace),
    nativeStacks,
    // With backtraces on, `nativeStacks` has covered the chain. The return trace adds only a thrown error that a mapper
    // has since replaced, which is no longer in the chain.
    (nativeStacks === undefined || read(trace, '~replaced')) && readText(trace, '~thrownAt'),
  ];
  return sections
    .filter(Boolean)
    .join('\n\n')
    .replace(/[^\n]+/g, escapeControls);
};
