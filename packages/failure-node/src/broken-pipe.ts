import { fstatSync, writeSync } from 'node:fs';
import process from 'node:process';
import { format } from 'node:util';
import { host } from 'failure-capture';
import { attempt, findCause } from 'failure-core';
import { readText } from 'failure-internal';
import { errorCode } from './error-code.ts';
import { handlePendingSignals, isListeningForShutdown, shutdownExitCode } from './shutdown.ts';

let isWatching = false;
/** When a write to stdout or stderr first found its pipe closed. */
let brokenAt: number | undefined;

/** A program that writes for this long without yielding to the event loop cannot handle a signal anyway. */
const STARVED_MS = 1000;

/** How long Deno's signal thread is given to receive a SIGPIPE. On a busy machine, 5 ms was too little. */
const SIGNAL_GRACE_MS = 20;

/**
 * Waits a moment at exit, on Deno. Once SIGPIPE has had a listener, Deno is killed by one that finds none, and it
 * removes listeners as it shuts down. Signals arrive on another thread, so the one from a last write could come after
 * that, and turn the exit code into 141.
 */
function waitForSignalsAtExit(): void {
  const wait = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SIGNAL_GRACE_MS);
  // Because it is added this late, it runs after the program's own listeners, which may write too.
  process.once('beforeExit', () => process.once('exit', wait));
}

/**
 * On Deno and Bun, `console.log` bypasses `process.stdout` and ignores a closed pipe. SIGPIPE says only that some pipe
 * has closed. So after one, the next line is written through `process.stdout`, which reports an error if that pipe was
 * stdout.
 */
function watchConsole(): void {
  if (process.platform === 'win32' || !(host.Deno || host.Bun)) return;
  let isSuspect = false;
  process.on('SIGPIPE', () => (isSuspect = true));
  if (host.Deno) waitForSignalsAtExit();
  for (const method of ['log', 'info', 'debug'] as const) {
    const print = console[method];
    console[method] = (...args: unknown[]) => {
      if (!isSuspect) return print.apply(console, args);
      isSuspect = false;
      process.stdout.write(`${format(...args)}\n`);
    };
  }
}

/** Ends the process once the stream that is still open has been flushed, unless a shutdown has begun. */
function onBrokenPipe(other: NodeJS.WriteStream): void {
  const isFirst = brokenAt === undefined;
  brokenAt ??= performance.now();
  const isShuttingDown = () => shutdownExitCode() !== undefined;
  const end = () => {
    // The empty write calls back when everything queued before it is out.
    if (!isShuttingDown()) other.write('', () => isShuttingDown() || process.exit());
  };
  if (!isListeningForShutdown() || performance.now() - brokenAt > STARVED_MS) end();
  else if (isFirst) void handlePendingSignals().then(end);
}

/**
 * Ends the process without a word once the reader of its output has gone, as `head` does. A graceful shutdown is left to
 * finish. Any other error of stdout or stderr, such as a full disk, goes to `onError`.
 */
export function endOnBrokenPipe(onError: (error: Error, stream: NodeJS.WriteStream) => void): void {
  if (isWatching) return;
  isWatching = true;
  for (const [stream, other] of [
    [process.stdout, process.stderr],
    [process.stderr, process.stdout],
  ] as const) {
    stream.on('error', (error: Error) => {
      if (errorCode(error) === 'EPIPE') onBrokenPipe(other);
      else onError(error, stream);
    });
  }
  if (isPiped()) watchConsole();
}

function isPiped(): boolean {
  const output = attempt(() => fstatSync(1));
  return output.ok && (output.value.isFIFO() || output.value.isSocket());
}

/**
 * Whether an EPIPE came from `fs.writeSync`, which bypasses the stream. Its error does not say which descriptor was
 * written to.
 */
function isFromWriteSync(link: unknown): boolean {
  const stack = readText(link, 'stack') ?? '';
  return readText(link, 'code') === 'EPIPE' && /\bwriteSync\b/.test(stack) && !/FileSync\b/.test(stack);
}

/** Whether an error only says that our output was closed. Any other EPIPE is a real failure. */
export async function isBrokenOutput(error: unknown): Promise<boolean> {
  if (errorCode(error) !== 'EPIPE') return false;
  // A stream tells the writer first and its listeners afterwards.
  await new Promise((resolve) => setImmediate(resolve));
  await handlePendingSignals();
  if (brokenAt !== undefined) return true;
  if (!isPiped() || !findCause(error, isFromWriteSync)) return false;
  // Only a write tells whether a pipe is closed, and an empty one always succeeds.
  const probe = attempt(() => writeSync(1, '\n'));
  return !probe.ok && errorCode(probe.error) === 'EPIPE';
}
