import { setMaxListeners } from 'node:events';
import process from 'node:process';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { Cancelled } from 'failure-core';
import { walk } from 'failure-internal';
import { linksUnder } from 'failure-internal/full';
import { errorCode } from './error-code.ts';
import { originalOf } from './original.ts';

/** A shell reports a process that a signal has ended as 128 plus the number of that signal. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Under `npm start`, one Ctrl-C arrives twice: from the terminal, and again from npm, which passes it on. */
const ECHO_MS = 500;

/** How long a signal that was already sent may take to reach its listener. Deno receives it on another thread. */
const DELIVERY_MS = 50;

let controller: AbortController | undefined;
let first: { readonly exitCode: number; readonly time: number } | undefined;

/** Ctrl-C also ends the reader of a pipe. Without `runMain`, the next write would then be an uncaught error. */
function ignoreClosedPipe(stream: NodeJS.WriteStream): void {
  if (stream.listenerCount('error') > 0) return;
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
}

function onSignal(name: keyof typeof EXIT_CODES): void {
  const time = performance.now();
  if (first && time - first.time >= ECHO_MS) process.exit(EXIT_CODES[name]);
  first ??= { exitCode: EXIT_CODES[name], time };
  [process.stdout, process.stderr].forEach(ignoreClosedPipe);
  controller?.abort(new DOMException(`the process received ${name}`, 'AbortError'));
}

/**
 * Returns an `AbortSignal` that aborts on the first SIGINT or SIGTERM, so that work can stop cleanly. A second SIGINT
 * or SIGTERM ends the process at once. Every call returns the same signal.
 *
 * Once it has aborted, a closed output pipe does not end the process. If `main` then fails, `runMain` exits with 130
 * for SIGINT or 143 for SIGTERM.
 *
 * @example
 * ```ts
 * import { ok, retry, runMain, shutdownSignal } from 'failure-node';
 *
 * const signal = shutdownSignal();
 * await runMain(() => retry(() => ok('connected'), { tries: Infinity, signal }));
 * ```
 */
export function shutdownSignal(): AbortSignal {
  if (!controller) {
    controller = new AbortController();
    // All the work of a process may listen, and Node 20 warns at eleven listeners.
    setMaxListeners(0, controller.signal);
    for (const name of ['SIGINT', 'SIGTERM'] as const) process.on(name, () => onSignal(name));
  }
  return controller.signal;
}

/** The exit code of a process that has been asked to shut down, or `undefined` if it has not. */
export const shutdownExitCode = (): number | undefined => first?.exitCode;

/** Whether the program has called `shutdownSignal`, and so wants to shut down gracefully. */
export const isListeningForShutdown = (): boolean => controller !== undefined;

/**
 * Waits until a signal that was already sent has been handled. After Ctrl-C, a busy program can find its output pipe
 * closed before it sees the signal.
 */
export async function handlePendingSignals(): Promise<void> {
  if (!controller || first) return;
  await setTimeout(DELIVERY_MS);
  // After synchronous work, the timer can fire before the event loop has polled for signals.
  await setImmediate();
}

/** The errors beneath a link. The last error of a cancelled `retry` does not count, since it would have been retried. */
function reasonsFor(link: unknown): unknown[] {
  const original = originalOf(link);
  return original instanceof Cancelled && original.cause !== undefined ? [original.cause] : linksUnder(link);
}

/** Whether the shutdown is the root of an error and of each of its members, so that nothing else has gone wrong. */
export function isOnlyShutdown(error: unknown): boolean {
  const roots = [...walk(error, reasonsFor)].filter((link) => reasonsFor(link).length === 0);
  return first !== undefined && roots.length > 0 && roots.every((root) => root === controller?.signal.reason);
}
