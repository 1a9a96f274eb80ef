import process from 'node:process';
import { currentSetting, isPermitted, isUserFrame, nativeStacks } from 'failure-capture';
import { Backtrace, backtraceOf, report } from 'failure-core';
import { escapeControls, readText } from 'failure-internal';
import { colour, wantsColour } from './colour.ts';
import { sourceLines } from './source-lines.ts';
import { syntaxErrorLocation } from './syntax-error.ts';

/** Deno does not let us read the variable without permission, so setting it would not be enough. */
const hint = (): string =>
  isPermitted({ name: 'env', variable: 'FAILURE_BACKTRACE' })
    ? 'Set FAILURE_BACKTRACE=1 to see a backtrace.'
    : 'Set FAILURE_BACKTRACE=1 and pass --allow-env to see a backtrace.';

/** What follows the report: the source at the origin, or how to get a backtrace where that would help. */
function advice(error: unknown): string {
  const backtrace = backtraceOf(error);
  if (!backtrace) {
    const { mode, isOverridden } = currentSetting();
    return mode === 'off' && !isOverridden ? hint() : '';
  }
  const origin = (process.stderr.isTTY || wantsColour()) && backtrace.frames.find(isUserFrame);
  const source = origin ? sourceLines(origin) : '';
  return source && `Source:\n${source}`;
}

function finish(label: string, sections: string[]): string {
  const text = sections.filter(Boolean).join('\n\n');
  return `${wantsColour() ? colour(label, text) : `${label} ${text}`}\n`;
}

/** The text for a `main` that gave an `Err`. */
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
