import process from 'node:process';
import { setTimeout } from 'node:timers';

/** Long enough for the code after `await runMain(…)` to tidy up, and short enough for a supervisor to restart us. */
const GRACE_MS = 500;

/** The empty write calls back when everything queued before it is out, or the stream has failed. */
const drained = (stream: NodeJS.WriteStream) => new Promise((resolve) => stream.write('', resolve));

/** Ends the process soon, once its output has drained, unless it has ended by itself. A server would keep it alive. */
export function endSoon(): void {
  const end = () =>
    void Promise.all([process.stdout, process.stderr].map(drained)).then(() => process.exit());
  setTimeout(end, GRACE_MS).unref();
}
