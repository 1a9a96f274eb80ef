import process from 'node:process';
import { attemptAsync, type ErrorOf, Failure, isFail, isResult, type Result } from 'failure-core';
import { type Expected, type Inline, isError } from 'failure-internal';
import { endOnBrokenPipe, isBrokenOutput } from './broken-pipe.ts';
import { endAfterGrace, endSoon } from './end-process.ts';
import { type ExitCodes, listedCode, parseExitCodes, subjectOf } from './exit-codes.ts';
import { bugReport, failureReport } from './exit-report.ts';
import { onFailedOutput } from './failed-output.ts';
import { originalOf } from './original.ts';
import { isOnlyShutdown, shutdownExitCode } from './shutdown.ts';

type Outcome = Inline<Result<unknown, unknown> | void>;
/** What `main` may return. `Promise` is listed too, so that the compiler explains a wrong promise in one line. */
type MainResult = Outcome | Promise<Outcome> | PromiseLike<Outcome>;
type MainAdvice = 'main must be a function, not its result, and must return a Result or nothing';
type Describe = (error: unknown) => string;

/** Wraps the `format` option so that its text ends with a newline, and both errors are printed if it throws. */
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

/** How one kind of failure is reported, and how the process is ended if it does not end by itself. */
interface Handling {
  readonly exitCode: number;
  readonly describe: Describe;
  readonly end: () => Promise<void>;
}

async function fail(error: unknown, { exitCode, describe, end }: Handling): Promise<void> {
  const isClosedPipe = await isBrokenOutput(error);
  const signalCode = shutdownExitCode();
  if (isClosedPipe && signalCode === undefined) return void endSoon();

  // `process.exit` would drop output that a pipe has not yet taken.
  process.exitCode = signalCode ?? exitCode;
  // The shutdown caused this error, so it is not a bug even if it was thrown.
  if (isClosedPipe || isOnlyShutdown(error)) return void endAfterGrace();

  const text = describe(error);
  // Deno throws at once if the disk is full. There is then nowhere to report that, and the exit code has to be enough.
  await attemptAsync(new Promise((resolve) => process.stderr.write(text, resolve)));
  void end();
}

/**
 * Runs a program's `main`, with options.
 *
 * `exitCode` maps kinds of error to exit codes, and looks through context. An `Err` of any other kind exits with 1. A
 * thrown failure whose kind is listed is treated like an `Err`, and any other throw is a bug that exits with 101.
 *
 * `format` returns the text to print instead of the report, for an `Err` and for a throw.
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
export function runMain<R extends Expected<MainResult, MainAdvice>>(
  main: () => R,
  options: {
    readonly exitCode?: ExitCodes<ErrorOf<Awaited<R>>> | undefined;
    readonly format?: ((error: ErrorOf<Awaited<R>> | Error) => string) | undefined;
  },
): Promise<void>;
/**
 * Runs a program's `main`, sync or async, and sets the exit code.
 *
 * - An `Err` is reported on stderr, with exit code 1. If a server or timer is still open five seconds later, the
 *   process is ended.
 * - A throw is a bug. It is printed with its stack, with exit code 101, and the process ends within a second.
 * - `Ok` never ends the process, so `main` can return while its server keeps running.
 * - A closed output pipe ends the process quietly, unless `shutdownSignal` has aborted.
 */
export function runMain(main: () => Expected<MainResult, MainAdvice>): Promise<void>;
export async function runMain(
  main: () => unknown,
  options?: { readonly exitCode?: unknown; readonly format?: unknown },
): Promise<void> {
  const codes = parseExitCodes(options?.exitCode);
  const format = options?.format as Describe | undefined;
  if (format !== undefined && typeof format !== 'function') {
    throw new TypeError(
      'runMain: format expects a function that returns the text for an error, such as formatChain',
    );
  }
  const describeBy = (usual: Describe) => (format ? formatted(format, usual) : usual);
  const failAsErr = (error: unknown) =>
    fail(error, {
      exitCode: listedCode(error, codes) ?? 1,
      describe: describeBy(failureReport),
      end: endAfterGrace,
    });

  endOnBrokenPipe(onFailedOutput);
  let outcome;
  try {
    outcome = await main();
  } catch (thrown) {
    const isExpected = isFail(subjectOf(thrown)) && listedCode(thrown, codes) !== undefined;
    if (isExpected) return failAsErr(originalOf(thrown));
    // `format` is promised an error, and anything can be thrown.
    const error = format && !isError(thrown) ? Failure.from(thrown) : thrown;
    return fail(error, { exitCode: 101, describe: describeBy(bugReport), end: endSoon });
  }
  if (isResult(outcome) && !outcome.ok) await failAsErr(outcome.error);
}
