import { readText } from '../base/values/properties.ts';
import type { Frame } from './backtrace.ts';
import { type Detail, framesIn } from './frames.ts';

/** A stack without the message that V8 starts it with, which must not be parsed as frames. */
function withoutMessage(stack: string, message: string): string {
  const start = stack.indexOf(`: ${message}`);
  if (start >= 0 && stack.lastIndexOf('\n', start) < 0) return stack.slice(start + 2 + message.length);
  // The message was changed after the stack was written, mostly by adding to it. So its old lines are still in order.
  const [first, ...lines] = stack.split('\n');
  let position = 0;
  const end = lines.findIndex((line) => {
    const found = message.indexOf(line, position);
    position = found + line.length;
    return found < 0;
  });
  return [first, ...(end < 0 ? [] : lines.slice(end))].join('\n');
}

/** The frames in the `stack` of a native error. */
export function nativeFrames(error: unknown, detail: Detail): Frame[] {
  const stack = withoutMessage(readText(error, 'stack') ?? '', readText(error, 'message') ?? '');
  return framesIn(stack, detail).map(({ frame }) => frame);
}
