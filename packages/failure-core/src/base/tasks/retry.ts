import { subjectOf } from '../chains/subject.ts';
import type { Subject } from '../failures/kinds.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from '../results/result-types.ts';
import { err } from '../results/result.ts';
import { setAlarm } from './alarm.ts';
import { checkCount, checkedResult, checkTime } from './checks.ts';
import { type CancelledBy, cancelledBy } from './failures.ts';
import type { Signal, WithSignal } from './signal-types.ts';

/** The options of `retry` other than `signal`. Its callbacks get the error `E` without its context. */
export interface RetryOptions<E = unknown> {
  /** The most calls of the task, 3 by default. `Infinity` is allowed. */
  readonly tries?: number | undefined;
  /**
   * The first wait in milliseconds, 100 by default. It doubles up to 30 seconds, and each wait is a random half to all
   * of that. A function gives each wait exactly, or `undefined` for the default.
   */
  readonly delay?: number | ((error: E, attempt: number) => number | undefined) | undefined;
  /** Whether to try again. The default is always. */
  readonly when?: ((error: E, attempt: number) => boolean) | undefined;
}

/** What `retry` calls. `attempt` counts from 1, and `signal` is the one in its options. */
export type RetryTask<R, S> = (call: { readonly attempt: number; readonly signal: S }) => R;

export type AnyRetryOptions = RetryOptions & { readonly signal?: Signal | undefined };

const DEFAULT_DELAY = 100;
const MAX_DELAY = 30_000;

/** The wait after a try. It is partly random, so that clients which failed together do not come back together. */
const backOff = (first: number, attempt: number): number =>
  first && Math.max(first, Math.min(first * 2 ** (attempt - 1), MAX_DELAY)) * (0.5 + Math.random() / 2);

const tryInTurn = async (
  task: RetryTask<unknown, Signal | undefined>,
  { tries = 3, delay = DEFAULT_DELAY, when, signal }: AnyRetryOptions,
): Promise<AnyResult> => {
  for (let attempt = 1; !signal?.aborted; attempt++) {
    const result = checkedResult(await task({ attempt, signal }));
    if (result.ok) return result;
    if (signal?.aborted) break;
    const error = subjectOf(result.error);
    if (attempt === tries || (when && !when(error, attempt))) return result;

    const ms =
      typeof delay === 'function'
        ? (delay(error, attempt) ?? backOff(DEFAULT_DELAY, attempt))
        : backOff(delay, attempt);
    checkTime('delay', ms);
    // Even a wait of 0 goes through a timer, or endless tries would keep the timer that aborts them from firing.
    // `when` or `delay` may have aborted the signal, and then no event is to come.
    if (!signal?.aborted) await new Promise<void>((resolve) => setAlarm(ms, signal, resolve));
  }
  return err(cancelledBy(signal));
};

/**
 * Calls a task until it gives an `Ok`, with a growing wait between the tries, and gives that or the last `Err`. A throw
 * is a bug, and is never tried again. With a `signal`, an abort gives `Cancelled`.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { ensure, retry } from 'failure-core/mini';
 *
 * const result = await retry(({ attempt }) => ensure(attempt === 3, 'not yet').map(() => attempt), { delay: 1 });
 * console.log(result.unwrap());
 * // 3
 * ```
 */
export function retry<R extends AnyResult | PromiseLike<AnyResult>, S extends Signal | undefined = undefined>(
  task: RetryTask<R, NoInfer<S>>,
  options?: RetryOptions<Subject<ErrorOf<Awaited<R>>>> & WithSignal<S>,
): Promise<Result<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | CancelledBy<S>>>;
export function retry(
  task: RetryTask<unknown, Signal | undefined>,
  options: AnyRetryOptions = {},
): Promise<AnyResult> {
  const { tries, delay } = options;
  if (tries !== undefined) checkCount('tries', tries);
  if (delay !== undefined && typeof delay !== 'function') checkTime('delay', delay);
  return tryInTurn(task, options);
}
