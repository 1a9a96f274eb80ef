import { Fail } from '../failures/fail.ts';
import type { Boundary } from '../values/hooks.ts';
import type { AnyResult, Result } from './result-types.ts';
import { err, ok, replacing } from './result.ts';
import { display } from '../text/display.ts';
import type { Converted, Position, Source, SyncSource, ToError } from './attempt-types.ts';
import type { AnyThenable, Resolved } from './promise-types.ts';
import { errorOf, started } from './make-error.ts';

const fromThrown = (cause: unknown, boundary: Boundary): Fail =>
  new Fail('Failure', display(cause), undefined, { cause, boundary });

/**
 * Calls a function that may throw, and returns a `Result`. `toError` converts the thrown value to the error. Without
 * it, a thrown `Error` is the error, and any other value becomes the cause of a `Fail`. For an async function, use
 * `attemptAsync`.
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
  run: SyncSource<T, Delay>,
  toError?: ToError<E, Given> | NoInfer<Position<Given, Rest>>,
  ...rest: Rest
): Result<T, Converted<E, Given>>;
export function attempt(run: () => unknown, toError?: unknown, _collection?: unknown): AnyResult {
  try {
    return ok(run());
  } catch (thrown) {
    return replacing(thrown, err(errorOf(thrown, toError, attempt, fromThrown)));
  }
}

/**
 * Like `attempt`, for a promise or a function that returns one. It also catches an exception that the function throws
 * before it returns its promise.
 *
 * @from failure-core
 */
export function attemptAsync<
  T,
  const E = Error,
  const Given = unknown,
  Run = unknown,
  Rest extends [collection?: object] = [],
  Passed extends AnyThenable = never,
  Defer = never,
>(
  source: Source<T, Run, Passed, Defer>,
  toError?: ToError<E, Given> | NoInfer<Position<Given, Rest>>,
  ...rest: Rest
): Promise<Result<Resolved<T, Run | Passed, Defer>, Converted<E, Given>>>;
export function attemptAsync(source: unknown, toError?: unknown, _collection?: unknown): Promise<AnyResult> {
  const onThrow = (thrown: unknown): AnyResult =>
    replacing(thrown, err(errorOf(thrown, toError, onThrow, fromThrown)));
  return started(source).then(ok, onThrow);
}
