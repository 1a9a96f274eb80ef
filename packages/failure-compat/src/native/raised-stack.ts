// The frames of what `raise` throws. Crash reporters group and deduplicate errors by them.
import { createProvider, formatFrames } from 'failure-capture';
import { type Backtrace, type Frame, isFail } from 'failure-core';
import { readText, unerased } from 'failure-internal';

/** The calls that led to `boundary`, whether or not backtraces are on. They are parsed only if they are read. */
export const callsTo = (boundary: object, limit: number): Backtrace | undefined =>
  createProvider({ limit, full: false }, 1).capture(boundary);

/** A function is the same at any of its lines. One with no name is known only by its line. */
const callOf = (frame: Frame) => `${frame.file}|${frame.function ?? frame.line}`;

/** Some frames, and after them those of the calls that they lack. */
export function followedBy(frames: readonly Frame[], further: readonly Frame[]): Frame[] {
  const calls = new Set(frames.map(callOf));
  return [...frames, ...further.filter((frame) => !calls.has(callOf(frame)))];
}

/**
 * The stack for the copy of a link: its backtrace or return trace, else the place of the throw. Callers can share
 * a root and its frames, so the outermost link goes on to the place of the throw in any case.
 */
export function raisedStack(
  holder: unknown,
  header: string,
  thrownAt: readonly Frame[],
  isOutermost: boolean,
) {
  if (!isFail(holder) || !isFail(unerased(holder))) return readText(holder, 'stack');
  const own = holder.backtrace?.frames ?? [];
  const frames = isOutermost || own.length === 0 ? followedBy(own, thrownAt) : own;
  return frames.length ? `${header}\n${formatFrames(frames)}` : undefined;
}
