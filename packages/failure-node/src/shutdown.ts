import { setMaxListeners } from 'node:events';
import process from 'node:process';
import { walk } from 'failure-internal';
import { linksUnder } from 'failure-internal/full';

/** A shell reports a process that a signal has ended as 128 plus the number of that signal. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Under `npm start`, one Ctrl-C arrives twice: from the terminal, and again from npm, which passes it on. */
const ECHO_MS = 500;

let controller: AbortController | undefined;
let first: { readonly exitCode: number; readonly time: number } | undefined;

function onSignal(name: keyof typeof EXIT_CODES): void {
  const time = performance.now();
  if (first && time - first.time >= ECHO_MS) process.exit(EXIT_CODES[name]);
  first ??= { exitCode: EXIT_CODES[name], time };
  controller?.abort(new DOMException(`the process received ${name}`, 'AbortError'));
}

/**
 * A signal that aborts on the first SIGINT or SIGTERM, so that work can stop cleanly. A second one ends the process at
 * once. Every call gives the same signal. If `main` then fails, the exit code of `runMain` is 130 or 143.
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

/** Whether the shutdown is the root of an error and of each of its members, so that nothing else has gone wrong. */
export function isOnlyShutdown(error: unknown): boolean {
  const roots = [...walk(error, linksUnder)].filter((link) => linksUnder(link).length === 0);
  return first !== undefined && roots.length > 0 && roots.every((root) => root === controller?.signal.reason);
}
