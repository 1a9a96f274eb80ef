import process from 'node:process';
import { currentSetting, isPermitted, nativeStacks } from 'failure-capture';
import { Backtrace, backtraceOf, type Fail, isFail, report } from 'failure-core';
import { readText, walk } from 'failure-internal';
import { causeIn, escapeControls, isUserFrame } from 'failure-internal/full';
import { colour, wantsColour } from './colour.ts';
import { sourceLines } from './source-lines.ts';
import { syntaxErrorLocation } from './syntax-error.ts';

/** Deno does not let us read the variable without permission, so setting it would not be enough. */
const hint = (): string =>
  isPermitted({ name: 'env', variable: 'FAILURE_BACKTRACE' })
    ? 'Set FAILURE_BACKTRACE=1 to see a backtrace.'
    : 'Set FAILURE_BACKTRACE=1 and pass --allow-env to see a backtrace.';

/** Whether an error would have more to show with backtraces on: the stack of a native error, or a capture of its own. */
function wouldShowFrames(error: unknown): boolean {
  const captures = (link: unknown) => isFail(link) && (link.constructor as typeof Fail).backtrace !== false;
  let isFound = nativeStacks(error, { limit: 1, full: false }) !== '';
  walk(error, (link, holder) => {
    // A `Failure` captures for a wrapped value that is not a failure.
    isFound ||= captures(link) || (holder !== link && !isFail(link));
    return causeIn(link);
  });
  return isFound;
}

/** What follows the report: the source at the origin, or how to get a backtrace where that would help. */
function advice(error: unknown): string {
  const backtrace = backtraceOf(error);
  if (!backtrace) {
    const { mode, isOverridden } = currentSetting();
    return mode === 'off' && !isOverridden && wouldShowFrames(error) ? hint() : '';
  }
  const origin = (process.stderr.isTTY || wantsColour()) && backtrace.frames.find(isUserFrame);
  const source = origin ? sourceLines(origin) : '';
  return source && `Source:\n${source}`;
}

function finish(label: string, sections: string[]): string {
  const text = sections.filter(Boolean).join('\n\n');
  return `${wantsColour() ? colour(label, text) : `${label} ${text}`}\n`;
}

/** The text for a `main` that returned an `Err`. */
export function failureReport(error: unknown): string {
  return finish('Error:', [report(error), syntaxErrorLocation(error), advice(error)]);
}

/** The text for a `main` that threw. A bug's stack is shown whether or not backtraces are on. */
export function bugReport(thrown: unknown): string {
  const isInReport = Boolean(Backtrace['~provider']?.nativeStacks?.(thrown));
  const stacks = isInReport ? '' : nativeStacks(thrown, { limit: Infinity, full: true });
  const name = escapeControls(readText(thrown, 'name') ?? 'value');
  return finish(`Uncaught ${name}:`, [
    report(thrown),
    syntaxErrorLocation(thrown),
    stacks,
    isInReport || stacks ? '' : advice(thrown),
  ]);
}
