import process from 'node:process';
import { type ErrorOf, isResult, type Result } from 'failure-core';
import { endOnBrokenPipe, isBrokenOutput } from './broken-pipe.ts';
import { exitCodeFrom, type ExitCodes } from './exit-codes.ts';
import { bugReport, failureReport } from './exit-report.ts';

type Outcome = Result<unknown, unknown> | void;

async function fail(error: unknown, exitCode: number, describe: (error: unknown) => string): Promise<void> {
  if (await isBrokenOutput(error)) return;
  // Not `process.exit`, which would drop output that a pipe has not yet taken.
  process.exitCode = exitCode;
  await new Promise((resolve) => process.stderr.write(describe(error), resolve));
}

/**
 * Runs a program's `main`, with an exit code for each kind of error, through any context. Other errors give 1.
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
  options: { readonly exitCode?: ExitCodes<ErrorOf<Awaited<R>>> | undefined },
): Promise<void>;
/**
 * Runs a program's `main`, sync or async. An `Err` prints its report to stderr and sets exit code 1.
 * A throw is a bug: it prints with its stack and sets 101. A closed output pipe ends the process quietly.
 */
export function runMain(main: () => Outcome | PromiseLike<Outcome>): Promise<void>;
export async function runMain(main: () => unknown, options?: { readonly exitCode?: unknown }): Promise<void> {
  const exitCodeOf = exitCodeFrom(options?.exitCode);
  endOnBrokenPipe();
  let outcome;
  try {
    outcome = await main();
  } catch (thrown) {
    return fail(thrown, 101, bugReport);
  }
  if (isResult(outcome) && !outcome.ok) return fail(outcome.error, exitCodeOf(outcome.error), failureReport);
}
