// What `runMain` does when stdout or stderr cannot be written, as on a full disk.
import { writeSync } from 'node:fs';
import process from 'node:process';
import { attempt, Context } from 'failure-core';
import { endSoon } from './end-process.ts';
import { failureReport } from './exit-report.ts';

let hasFailed = false;

/**
 * `main` may be about to give an error of its own for this, which has the better report and exit code. So this steps in
 * only as the process ends, and only if that would look like a success.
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
  if (stream.listenerCount('error') === 1) endSoon();
}
