import process from 'node:process';
import { setTimeout } from 'node:timers';
import { host } from 'failure-capture';

/** Long enough for the code after `await runMain(…)` to tidy up, and short enough for a supervisor to restart us. */
const GRACE_MS = 500;

/** Waits until all that was written is out, or the stream has failed. Bun would answer an empty write at once. */
const drained = (stream: NodeJS.WriteStream) =>
  new Promise<unknown>((resolve) =>
    host.Bun ? stream.end(() => resolve(undefined)) : stream.write('', resolve),
  );

/** Ends the process soon, once its output has drained, unless it has ended by itself. A server would keep it alive. */
export function endSoon(): void {
  const end = () =>
    void Promise.all([process.stdout, process.stderr].map(drained)).then(() => process.exit());
  setTimeout(end, GRACE_MS).unref();
}
