import { chain, isFail } from 'failure-core';
import { escapeControls, readText } from 'failure-readers';
import { CapturedBacktrace, type Detail } from './captured.ts';

function stackSection(link: unknown, detail: Detail): string[] {
  const stack = !isFail(link) && readText(link, 'stack');
  if (!stack) return [];
  // V8 starts a stack with the message, which must not be taken for frames.
  const message = readText(link, 'message') ?? '';
  const name = readText(link, 'name') ?? 'Error';
  const start = stack.indexOf(`: ${message}`);
  const frames =
    start < 0 || stack.lastIndexOf('\n', start) >= 0 ? stack : stack.slice(start + 2 + message.length);
  const backtrace = new CapturedBacktrace({ stack: frames }, detail);
  return backtrace.frames.length ? [`Stack of ${escapeControls(name)}:\n${backtrace.toString()}`] : [];
}

/** A section for each native error in a chain that has frames to show. Never throws. */
export function nativeStacks(error: unknown, detail: Detail): string {
  return chain(error)
    .flatMap((link) => stackSection(link, detail))
    .join('\n\n');
}
