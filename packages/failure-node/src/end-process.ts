// Ends a process that has failed, but that an open server or timer would keep alive. No timer here keeps it alive.
import process from 'node:process';
import { setTimeout } from 'node:timers';
import { host } from 'failure-capture';

/** After a bug: long enough for the code after `await runMain(…)` to clean up, and short enough for a quick restart. */
const SHORT_GRACE_MS = 500;
/** After an expected failure: long enough for a logger or an exporter to flush. */
const GRACE_MS = 5000;
/** How long a process that was only waiting for its output is given to end by itself. */
const LAST_CHANCE_MS = 100;

const STILL_OPEN = `runMain: ending the process, because something was still open ${GRACE_MS / 1000} seconds after main failed, such as a server, a connection or a timer.`;

let isGraceRunning = false;

const delay = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms).unref());

/** Waits until everything written is flushed, or the stream has failed. Bun would answer an empty write at once. */
const flush = (stream: NodeJS.WriteStream) =>
  new Promise<unknown>((resolve) =>
    host.Bun ? stream.end(() => resolve(undefined)) : stream.write('', resolve),
  );

const flushOutput = () => Promise.all([process.stdout, process.stderr].map(flush));

/** Ends the process after half a second, once its output is flushed, unless it has ended by itself. */
export async function endSoon(): Promise<void> {
  await delay(SHORT_GRACE_MS);
  await flushOutput();
  process.exit();
}

/** Ends the process after five seconds, once its output is flushed, and says why, unless it has ended by itself. */
export async function endAfterGrace(): Promise<void> {
  if (isGraceRunning) return;
  isGraceRunning = true;
  await delay(GRACE_MS);
  await flushOutput();
  await delay(LAST_CHANCE_MS);
  // On Bun the flush has closed `process.stderr`, but the console does not use it.
  console.error(STILL_OPEN);
  await flushOutput();
  process.exit();
}
