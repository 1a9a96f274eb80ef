import { backtraceOf, type Frame, isFail } from 'failure-core';
import { causeIn, escapeControls, linksUnder, nameOf, read, readText, walk } from 'failure-internal';
import { type Detail, framesOf } from './captured.ts';
import { formatFrames } from './format-frames.ts';

/** A stack without the message that V8 starts it with, which must not be taken for frames. */
function withoutMessage(stack: string, message: string): string {
  const start = stack.indexOf(`: ${message}`);
  if (start >= 0 && stack.lastIndexOf('\n', start) < 0) return stack.slice(start + 2 + message.length);
  // The message was changed after the stack was written, mostly by adding to it.
  const lines = stack.split('\n');
  const end = lines.findIndex((line, index) => index > 0 && !message.includes(line));
  return [lines[0], ...(end < 0 ? [] : lines.slice(end))].join('\n');
}

/** The frames in the `stack` of a native error. */
export function nativeFrames(error: unknown, detail: Detail): Frame[] {
  const stack = withoutMessage(readText(error, 'stack') ?? '', readText(error, 'message') ?? '');
  return framesOf({ stack }, detail).map(({ frame }) => frame);
}

const isSameLocation = (a: Frame, b: Frame) =>
  a.file === b.file && a.line === b.line && a.column === b.column;

function stackSection(link: unknown, detail: Detail, shown: readonly Frame[]): string[] {
  const frames = isFail(link) ? [] : nativeFrames(link, detail);
  // Frames at the end of this stack that the backtrace has already shown are not printed again.
  let count = frames.length;
  while (count > 0 && shown.some((frame) => isSameLocation(frame, frames[count - 1] as Frame))) count--;
  const name = escapeControls(readText(link, 'name') ?? 'Error');
  return count ? [`Stack of ${name}:\n${formatFrames(frames.slice(0, count))}`] : [];
}

/** The engine makes a `SuppressedError`, so the stacks that matter are those of its two members. */
function linksWithStacks(link: unknown): unknown[] {
  return nameOf(link) === 'SuppressedError' && !isFail(link) ? linksUnder(link) : causeIn(link);
}

/** A section for each native error in a chain that has frames to add to its backtrace. Never throws. */
export function nativeStacks(error: unknown, detail: Detail): string {
  const shown = read(backtraceOf(error), 'frames');
  return [...walk(error, linksWithStacks)]
    .flatMap((link) => stackSection(link, detail, Array.isArray(shown) ? (shown as Frame[]) : []))
    .join('\n\n');
}
