import { backtraceOf, type Frame, isFail } from 'failure-core';
import { display, isContext, isNativeFailure, nameOf, read, readText, walk } from 'failure-internal';
import {
  causeIn,
  type Detail,
  escapeControls,
  formatFrames,
  linksUnder,
  nativeFrames,
} from 'failure-internal/full';

const locationOf = ({ file, line, column }: Frame) => `${file}:${line}:${column}`;

/** `shown` holds the locations of the backtrace. */
function stackSection(link: unknown, detail: Detail, shown: ReadonlySet<string>): string[] {
  const frames = isFail(link) && !isNativeFailure(link) ? [] : nativeFrames(link, detail);
  // Frames at the end of this stack that the backtrace has already shown are not printed again.
  let count = frames.length;
  while (count > 0 && shown.has(locationOf(frames[count - 1] as Frame))) count--;
  // A context has the name of its cause, so only its text identifies it.
  const name = escapeControls(isContext(link) ? `"${display(link)}"` : (readText(link, 'name') ?? 'Error'));
  return count ? [`Stack of ${name}:\n${formatFrames(frames.slice(0, count))}`] : [];
}

/** The engine makes a `SuppressedError`, so the stacks that matter are those of its two members. */
function linksWithStacks(link: unknown): unknown[] {
  return nameOf(link) === 'SuppressedError' && !isFail(link) ? linksUnder(link) : causeIn(link);
}

/** A section for each native error in a chain that has frames to add to its backtrace. Never throws. */
export function nativeStacks(error: unknown, detail: Detail): string {
  const frames = read(backtraceOf(error), 'frames');
  const shown = new Set(Array.isArray(frames) ? (frames as Frame[]).map(locationOf) : []);
  return [...walk(error, linksWithStacks)].flatMap((link) => stackSection(link, detail, shown)).join('\n\n');
}
