import process from 'node:process';
import { attemptAsync, type ErrorOf, Failure, isResult, type Result } from 'failure-core';
import { isError } from 'failure-internal';
import { endOnBrokenPipe, isBrokenOutput } from './broken-pipe.ts';
import { endSoon } from './end-process.ts';
import { exitCodeFrom, type ExitCodes } from './exit-codes.ts';
import { bugReport, failureReport } from './exit-report.ts';
import { onFailedOutput } from './failed-output.ts';
import { isOnlyShutdown, shutdownExitCode } from './shutdown.ts';

type Outcome = Result<unknown, unknown> | void;
type Describe = (error: unknown) => string;

/** `format` as it is used: what it gives ends its line, and if it throws, neither error is lost. */
const formatted =
  (format: Describe, usual: Describe): Describe =>
  (error) => {
    try {
      const text = String(format(error));
      return text === '' || text.endsWith('\n') ? text : `${text}\n`;
    } catch (bug) {
      return `${usual(error)}\n${bugReport(bug)}`;
    }
  };

async function fail(error: unknown, exitCode: number, describe: Describe): Promise<void> {
  if (await isBrokenOutput(error)) return;
  // Not `process.exit`, which would drop output that a pipe has not yet taken.
  process.exitCode = shutdownExitCode() ?? exitCode;
  if (isOnlyShutdown(error)) return;
  const text = describe(error);
  // Deno throws at once if the disk is full. There is then nowhere to say so, and the exit code has to do.
  await attemptAsync(new Promise((resolve) => process.stderr.write(text, resolve)));
}

/**
 * Runs a program's `main`, with an exit code for each kind of error, through any context. Other errors give 1.
 * `format` gives the text to print in place of the report, of an `Err` or of what was thrown.
 *
 * @example
 * ```ts
 * import { defineFail, ensure, runMain } from 'failure-node';
 *
 * class NoConfig extends defineFail('NoConfig', 'there is no config', { help: 'run `app init` first' }) {}
 *
 * await runMain(() => ensure(process.cwd(), () => new NoConfig()), { exitCode: { NoConfig: 78 } });
 * ```
 */
export function runMain<R extends Outcome | PromiseLike<Outcome>>(
  main: () => R,
  options: {
    readonly exitCode?: ExitCodes<ErrorOf<Awaited<R>>> | undefined;
    readonly format?: ((error: ErrorOf<Awaited<R>> | Error) => string) | undefined;
  },
): Promise<void>;
/**
 * Runs a program's `main`, sync or async. An `Err` prints its report to stderr and sets exit code 1.
 * A throw is a bug: it prints with its stack and sets 101, and the process ends within a second.
 * A closed output pipe ends the process quietly.
 */
export function runMain(main: () => Outcome | PromiseLike<Outcome>): Promise<void>;
export async function runMain(
  main: () => unknown,
  options?: { readonly exitCode?: unknown; readonly format?: unknown },
): Promise<void> {
  const exitCodeOf = exitCodeFrom(options?.exitCode);
  const format = options?.format as Describe | undefined;
  if (format !== undefined && typeof format !== 'function') {
    throw new TypeError('runMain: format takes a function from the error to its text, such as formatChain');
  }
  const describeBy = (usual: Describe) => (format ? formatted(format, usual) : usual);
  endOnBrokenPipe(onFailedOutput);
  let outcome;
  try {
    outcome = await main();
  } catch (thrown) {
    // `format` is promised an error, and anything can be thrown.
    await fail(format && !isError(thrown) ? Failure.from(thrown) : thrown, 101, describeBy(bugReport));
    return endSoon();
  }
  if (isResult(outcome) && !outcome.ok)
    await fail(outcome.error, exitCodeOf(outcome.error), describeBy(failureReport));
}
