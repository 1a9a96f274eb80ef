import process from 'node:process';
import { isResult, type Result } from 'failure-core';
import { endOnBrokenPipe, isBrokenOutput } from './broken-pipe.ts';
import { bugReport, failureReport } from './exit-report.ts';

type Outcome = Result<unknown, unknown> | void;

async function fail(error: unknown, exitCode: number, describe: (error: unknown) => string): Promise<void> {
  if (await isBrokenOutput(error)) return;
  // Not `process.exit`, which would drop output that a pipe has not yet taken.
  process.exitCode = exitCode;
  await new Promise((resolve) => process.stderr.write(describe(error), resolve));
}

/**
 * Runs a program's `main`, sync or async. An `Err` prints its report to stderr and sets exit code 1.
 * A throw is a bug: it prints with its stack and sets 101. A closed output pipe ends the process quietly.
 */
export async function runMain(main: () => Outcome | PromiseLike<Outcome>): Promise<void> {
  endOnBrokenPipe();
  let outcome;
  try {
    outcome = await main();
  } catch (thrown) {
    return fail(thrown, 101, bugReport);
  }
  if (isResult(outcome) && !outcome.ok) return fail(outcome.error, 1, failureReport);
}
