import { Fail } from '../failures/fail.ts';
import type { Boundary } from '../values/hooks.ts';
import type { AnyResult, Result } from './result-types.ts';
import { ok } from './result.ts';
import { display } from '../text/display.ts';
import type { Converted, Position, Source, SyncOnly, ThenOf, ToError } from './attempt-types.ts';
import { errorOf, failed, started } from './make-error.ts';

const fromThrown = (cause: unknown, boundary: Boundary): Fail =>
  new Fail('Failure', display(cause), undefined, { cause, boundary });

/**
 * Runs a function that may throw. The error is what `toError` makes of the thrown value. Without one, a thrown `Error`
 * is the `Err` as it is, and any other value is the cause of a `Fail`. For an async function, use `attemptAsync`.
 *
 * @from failure-core
 */
export function attempt<
  T,
  Delay = unknown,
  const E = Error,
  const Given = unknown,
  Rest extends [collection?: object] = [],
>(
  run: (() => T) & NoInfer<SyncOnly<ThenOf<T, Delay>>>,
  toError?: ToError<E, Given> | NoInfer<Position<Given, Rest>>,
  ...rest: Rest
): Result<T, Converted<E, Given>>;
export function attempt(run: () => unknown, toError?: unknown, _collection?: unknown): AnyResult {
  try {
    return ok(run());
  } catch (thrown) {
    return failed(errorOf(thrown, toError, attempt, fromThrown), thrown);
  }
}

/**
 * As `attempt`, for a promise or a function that gives one. It catches a throw before the promise too.
 *
 * @from failure-core
 */
export function attemptAsync<
  T,
  const E = Error,
  const Given = unknown,
  Run = unknown,
  Rest extends [collection?: object] = [],
>(
  source: Source<T, Run>,
  toError?: ToError<E, Given> | NoInfer<Position<Given, Rest>>,
  ...rest: Rest
): Promise<Result<T, Converted<E, Given>>>;
export function attemptAsync(source: unknown, toError?: unknown, _collection?: unknown): Promise<AnyResult> {
  const onThrow = (thrown: unknown): AnyResult =>
    failed(errorOf(thrown, toError, onThrow, fromThrown), thrown);
  return started(source).then(ok, onThrow);
}
