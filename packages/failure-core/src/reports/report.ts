import { read, readText } from '../base/values/properties.ts';
import { backtraceOf, provider, traceOf } from '../backtraces/backtrace.ts';
import { formatFrames } from '../backtraces/format-frames.ts';
import { display } from '../base/text/display.ts';
import { escapeControls } from '../base/text/escape.ts';
import { linkText } from '../base/text/link-text.ts';
import { linkTexts } from './trees.ts';
import { helpTexts } from './help.ts';

// eslint-disable-next-line no-control-regex
const CONTROLS_BUT_NEWLINE = /[\0-\t\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Indents every line but the first. Seven columns line up under both `Error: ` and `    0: `. */
const indent = (text: string, margin = '       '): string =>
  text.includes('\n') ? text.replaceAll('\n', '\n' + margin) : text;

/** The text of a link, and who answered if it is an error from an HTTP call. Chains that a client may see omit that. */
const textOf = (link: unknown): string => {
  const url = readText(link, '~url');
  return url ? `${linkText(link)} (${url})` : linkText(link);
};

/** Finding where an error began reads its whole chain, and thousands of members may share a long one. */
const MAX_ORIGINS = 100;

/** The first frame of a member's backtrace or return trace, on a line of its own. */
const originOf = (member: unknown): string => {
  const frames = backtraceOf(member)?.frames.slice(0, 1);
  return frames?.length ? `\n${formatFrames(frames)}` : '';
};

/**
 * Formats an error as a multi-line report: its message, its numbered causes, any aggregated errors with their origins,
 * any help text, and the backtrace. If backtraces are on or there is a return trace, the stacks of native causes follow.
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
  let origins = 0;
  const [message = '', ...causes] = linkTexts(error, textOf, (text, memberTexts, members) => {
    const items = memberTexts.map(
      (item, index) => item + (origins++ < MAX_ORIGINS ? originOf(members[index]) : ''),
    );
    return [text, ...items.map((item) => indent(item, '  '))].join('\n- ');
  });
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
  return sections.filter(Boolean).join('\n\n').replace(CONTROLS_BUT_NEWLINE, escapeControls);
};
