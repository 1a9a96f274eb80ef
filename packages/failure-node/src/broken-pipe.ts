import { fstatSync } from 'node:fs';
import process from 'node:process';
import { findCause } from 'failure-core';
import { readText } from 'failure-readers';
import { errorCode } from './error-code.ts';

let isWatching = false;
let hasBroken = false;

/** Ends the process without a word once the reader of its output has gone, as `head` does. */
export function endOnBrokenPipe(): void {
  if (isWatching) return;
  isWatching = true;
  for (const [stream, other] of [
    [process.stdout, process.stderr],
    [process.stderr, process.stdout],
  ] as const) {
    stream.on('error', (error: Error) => {
      if (errorCode(error) !== 'EPIPE') throw error;
      hasBroken = true;
      // The empty write calls back when everything queued before it is out.
      other.write('', () => process.exit());
    });
  }
}

/** `fs.writeSync(1, …)` goes round the stream. On Deno only its stack tells it from a socket's error. */
function isFsWrite(link: unknown): boolean {
  if (readText(link, 'code') !== 'EPIPE') return false;
  return (
    /^EPIPE/.test(readText(link, 'message') ?? '') || /\bwriteSync\b/.test(readText(link, 'stack') ?? '')
  );
}

/** Whether an error only says that our output was closed. An EPIPE from a socket is a real failure. */
export async function isBrokenOutput(error: unknown): Promise<boolean> {
  if (errorCode(error) !== 'EPIPE') return false;
  // A stream tells the writer first and its listeners afterwards.
  await new Promise((resolve) => setImmediate(resolve));
  if (hasBroken) return true;
  const isFromFs = findCause(error, isFsWrite);
  const output = fstatSync(1);
  return isFromFs !== undefined && (output.isFIFO() || output.isSocket());
}
