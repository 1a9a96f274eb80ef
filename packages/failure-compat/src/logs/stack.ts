// The `stack` of a log record: the report, followed by the frames of each error that has a stack from the engine.
import { backtraceOf, report } from 'failure-core';
import {
  display,
  isContext,
  isError,
  isNativeFailure,
  linksAndValueUnder,
  nameOf,
  read,
  walk,
} from 'failure-internal';
import { escapeControls, formatFrames, nativeFrames, unerased } from 'failure-internal/full';
import { hasEngineStack } from '../base/engine-stack.ts';
import { originalOf } from '../native/original.ts';

/** An error that is not in the report has its message in the heading. */
function headingOf(native: unknown, isInReport: boolean): string {
  // A context has the name of its cause, so only its text identifies it.
  if (isContext(native)) return `Stack of "${display(native)}":`;
  const name = nameOf(native) ?? 'Error';
  // A subclass that sets no name of its own is called 'Error'.
  const className = nameOf(read(native, 'constructor')) || name;
  const heading = `Stack of ${className === name ? name : `${className} (${name})`}:`;
  return isInReport ? heading : `${heading} ${display(native)}`;
}

/** `origin` is the first frame of the report's backtrace, as text. */
function sectionOf(native: unknown, isInReport: boolean, origin: string): string[] {
  const own = nativeFrames(native, { limit: Infinity, full: false });
  const frames = own.length ? own : nativeFrames(native, { limit: Infinity, full: true });
  // With backtraces on, the stack of a native failure repeats its backtrace.
  const isShown = isNativeFailure(native) && formatFrames(frames.slice(0, 1)) === origin;
  if (isInReport && (!frames.length || isShown)) return [];

  const lines = [headingOf(native, isInReport), ...formatFrames(frames).split('\n')];
  return [lines.filter(Boolean).map(escapeControls).join('\n')];
}

/**
 * The errors whose stacks are to be shown. `raise` and `toError` give each copy of a failure the same frames, so only
 * the outermost copy counts, and not even that if the report has a backtrace in its place.
 */
function withStacks(given: unknown, error: unknown): Set<unknown> {
  const links = [
    ...walk(given === error ? error : [given, error], (link) => linksAndValueUnder(link, isError)),
  ];
  const natives = links.filter(hasEngineStack).map((link) => [link, unerased(originalOf(link))]);
  if (!natives.length) return new Set();
  const [outermostCopy] = natives.find(([, original]) => !hasEngineStack(original)) ?? [];
  const shownCopy = outermostCopy && !(outermostCopy === given && backtraceOf(error)) ? [outermostCopy] : [];
  return new Set([...natives.map(([, original]) => original).filter(hasEngineStack), ...shownCopy]);
}

/**
 * `given` is the argument of `toLog`. `error` is the same, or the original failure if `raise` or `toError` made `given`.
 * `replaced` is a thrown error that a mapper replaced, which only a return trace records.
 */
export function stackOf(given: unknown, error: unknown, replaced: unknown): string {
  // A report ends with some of these stacks if backtraces are on. A message cannot imitate one: it is indented.
  const text = report(error);
  const end = text.indexOf('\n\nStack of ');
  const head = end < 0 ? text : text.slice(0, end);
  const natives = withStacks(given, error);
  if (!natives.size && replaced === undefined) return head;
  const origin = formatFrames(backtraceOf(error)?.frames.slice(0, 1) ?? []);
  const sections = [...natives].flatMap((native) => sectionOf(native, true, origin));
  const lost = replaced === undefined || natives.has(replaced) ? [] : sectionOf(replaced, false, origin);
  return [head, ...sections, ...lost].join('\n\n');
}
