// What `runMain` does when stdout or stderr cannot be written, as on a full disk.
import { writeSync } from 'node:fs';
import process from 'node:process';
import { attempt, Context } from 'failure-core';
import { endSoon } from './end-process.ts';
import { failureReport } from './exit-report.ts';

let hasFailed = false;

/**
 * Reports a failed write when the process exits, and only if the exit code would otherwise be 0. `main` may be about to
 * return its own error for the same write, which has a better report and exit code.
 */
export function onFailedOutput(cause: Error, stream: NodeJS.WriteStream): void {
  if (hasFailed) return;
  hasFailed = true;
  process.once('exit', (code) => {
    if (code !== 0) return;
    process.exitCode = 1;
    void attempt(() => writeSync(2, failureReport(new Context('could not write the output', { cause }))));
  });
  // With no listener but ours, nothing would stop a program that goes on writing.
  if (stream.listenerCount('error') === 1) void endSoon();
}
