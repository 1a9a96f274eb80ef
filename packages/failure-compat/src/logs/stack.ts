// The `stack` of a log record: the report, and then the frames of each error that the engine wrote a stack for.
import { backtraceOf, report } from 'failure-core';
import { display, isError, isNativeFailure, linksAndValueUnder, nameOf, read, walk } from 'failure-internal';
import { escapeControls, formatFrames, nativeFrames, unerased } from 'failure-internal/full';
import { hasEngineStack } from '../base/engine-stack.ts';
import { originalOf } from '../native/original.ts';

function sectionOf(native: unknown, isInReport: boolean, report: string): string[] {
  const own = nativeFrames(native, { limit: Infinity, full: false });
  const frames = own.length ? own : nativeFrames(native, { limit: Infinity, full: true });
  // With backtraces on, the stack of a native failure is its backtrace over again.
  const isShown =
    isNativeFailure(native) && report.includes(`Backtrace:\n${formatFrames(frames.slice(0, 1))}`);
  if (isInReport && (!frames.length || isShown)) return [];

  const name = nameOf(native) ?? 'Error';
  // A subclass that sets no name of its own is called 'Error'.
  const className = nameOf(read(native, 'constructor')) || name;
  const heading = `Stack of ${className === name ? name : `${className} (${name})`}:`;
  const lines = [isInReport ? heading : `${heading} ${display(native)}`, ...formatFrames(frames).split('\n')];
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
 * `error` is what `given` was made from, or `given` itself. `replaced` is what was thrown before a mapper put another
 * error in its place. Only a return trace knows of it.
 */
export function stackOf(given: unknown, error: unknown, replaced: unknown): string {
  // A report ends with some of these stacks if backtraces are on. No message can pass for one, since those are indented.
  const text = report(error);
  const end = text.indexOf('\n\nStack of ');
  const head = end < 0 ? text : text.slice(0, end);
  const natives = withStacks(given, error);
  if (!natives.size && replaced === undefined) return head;
  const sections = [...natives].flatMap((native) => sectionOf(native, true, head));
  const lost = replaced === undefined || natives.has(replaced) ? [] : sectionOf(replaced, false, head);
  return [head, ...sections, ...lost].join('\n\n');
}
