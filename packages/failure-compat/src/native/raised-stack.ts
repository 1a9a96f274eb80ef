// The frames of what `raise` throws. Crash reporters group and deduplicate errors by them.
import { createProvider, formatFrames } from 'failure-capture';
import { type Backtrace, type Frame, isFail } from 'failure-core';
import { readText, unerased } from 'failure-internal';

/** The calls that led to `boundary`, whether or not backtraces are on. They are parsed only if they are read. */
export const callsTo = (boundary: object, limit: number): Backtrace | undefined =>
  createProvider({ limit, full: false }, 1).capture(boundary);

/** Identifies the function of a frame: by its name, or by its line if it has none. */
const callOf = (frame: Frame) => `${frame.file}|${frame.function ?? frame.line}`;

/** `frames`, followed by those of `further` whose functions are not among them. */
export function followedBy(frames: readonly Frame[], further: readonly Frame[]): Frame[] {
  const calls = new Set(frames.map(callOf));
  return [...frames, ...further.filter((frame) => !calls.has(callOf(frame)))];
}

/**
 * The stack for the copy of one error: its backtrace or return trace, or else the stack of the `raise` call. The
 * outermost error always ends with the latter, so that a crash reporter tells apart two callers that raise the same
 * root error.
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
