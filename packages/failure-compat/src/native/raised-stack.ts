// The frames of what `raise` throws. Crash reporters group and deduplicate errors by them.
import { type Frame, isFail } from 'failure-core';
import { isNativeFailure, readText } from 'failure-internal';
import { formatFrames, nativeFrames, startStackAt, unerased } from 'failure-internal/full';
import { withStackLimit } from './errors.ts';

/** Bun counts the frames above the boundary towards the limit. */
const EXTRA_FRAMES = 'Bun' in globalThis ? 8 : 0;

/** The calls that led to `boundary`, whether or not backtraces are on. They are parsed only if they are asked for. */
export function callsTo(boundary: object, limit: number): () => Frame[] {
  const holder = withStackLimit(0, () => new Error());
  withStackLimit(limit + EXTRA_FRAMES, () => startStackAt(holder, boundary));
  return () => nativeFrames(holder, { limit, full: false });
}

/** Identifies the function of a frame: by its name, or by its line if it has none. */
const callOf = (frame: Frame) => `${frame.file}|${frame.function ?? frame.line}`;

/** `frames`, followed by those of `further` whose functions are not among them. */
export function followedBy(frames: readonly Frame[], further: readonly Frame[]): Frame[] {
  const calls = new Set(frames.map(callOf));
  return [...frames, ...further.filter((frame) => !calls.has(callOf(frame)))];
}

/**
 * The stack for the copy of one error: its own stack, backtrace or return trace, or else the stack of the `raise` call. The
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
  const native = isNativeFailure(unerased(holder))
    ? nativeFrames(holder, { limit: Infinity, full: false })
    : [];
  const own = native.length ? native : (holder.backtrace?.frames ?? []);
  const frames = isOutermost || own.length === 0 ? followedBy(own, thrownAt) : own;
  return frames.length ? `${header}\n${formatFrames(frames)}` : undefined;
}
