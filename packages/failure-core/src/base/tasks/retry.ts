import { chain } from '../chains/chain.ts';
import { subjectOf } from '../chains/subject.ts';
import type { Subject } from '../failures/kinds.ts';
import { hide } from '../values/hide.ts';
import { read } from '../values/properties.ts';
import type { TaskAdvice } from '../results/result-advice.ts';
import type { AnyResult, Err, ErrorOf, Result, AwaitableResult, ValueOf } from '../results/result-types.ts';
import type { Expected, Inline } from '../values/advice.ts';
import { err } from '../results/result.ts';
import { setAlarm } from './alarm.ts';
import { checkCount, checkedResult, checkTime } from './checks.ts';
import { type CancelledBy, cancelledBy } from './failures.ts';
import type { Signal, WithSignal } from './signal-types.ts';

/** The options of `retry` other than `signal`. Its callbacks receive the error `E` without its context. */
export interface RetryOptions<E = unknown> {
  /** The most calls of the task, 3 by default. `Infinity` is allowed. */
  readonly tries?: number | undefined;
  /**
   * The first wait in milliseconds, 100 by default. It doubles up to 30 seconds, and each wait is cut by up to half at
   * random. A longer `Retry-After` replaces it. A function returns the exact wait, or `undefined` for the default.
   */
  readonly delay?: number | ((error: E, attempt: number) => number | undefined) | undefined;
  /** Whether to try again. The default is always. It may be async, so it can also log a try or refresh a token. */
  readonly when?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Milliseconds from the first call. If a wait would end later, `retry` returns the last `Err` instead. It does not
   * interrupt a running try; `timeout` does that. There is no limit by default.
   */
  readonly maxTime?: number | undefined;
}

/** What `retry` calls. `attempt` counts from 1, and `signal` is the one in its options. */
export type RetryTask<R, S> = Inline<(call: { readonly attempt: number; readonly signal: S }) => R>;

export type AnyRetryOptions = RetryOptions & { readonly signal?: Signal | undefined };

const DEFAULT_DELAY = 100;
const MAX_DELAY = 30_000;

/** The wait after a try. It is partly random, so that clients which failed together do not come back together. */
const backOff = (first: number, attempt: number): number =>
  first && Math.max(first, Math.min(first * 2 ** (attempt - 1), MAX_DELAY)) * (0.5 + Math.random() / 2);

/** The wait that a server asked for. `HttpError` is a class of `failure-web`, so it is recognized by its kind. */
const retryAfterIn = (error: unknown): number => {
  const answer = chain(error).find((link) => read(link, 'kind') === 'HttpError');
  return Number(read(read(answer, 'data'), 'retryAfter')) || 0;
};

const tryInTurn = async (
  task: RetryTask<unknown, Signal | undefined>,
  { tries = 3, delay = DEFAULT_DELAY, when, maxTime, signal }: AnyRetryOptions,
): Promise<AnyResult> => {
  const deadline = maxTime === undefined ? Infinity : Date.now() + maxTime;
  let last: Err<unknown> | undefined;
  for (let attempt = 1; !signal?.aborted; attempt++) {
    const result = checkedResult(await task({ attempt, signal }));
    if (result.ok) return result;
    if (signal?.aborted) {
      // A try that the abort cut short does not say why the earlier ones failed.
      if (!last || !chain(result.error).includes(signal.reason)) last = result;
      break;
    }
    last = result;
    const error = subjectOf(result.error);
    if (attempt === tries || (when && !(await when(error, attempt)))) return result;

    const isFixed = typeof delay === 'number';
    const asked = Math.min(retryAfterIn(result.error), maxTime === undefined ? MAX_DELAY : Infinity);
    const ms =
      (isFixed ? undefined : delay(error, attempt)) ??
      Math.max(asked, backOff(isFixed ? delay : DEFAULT_DELAY, attempt));
    checkTime('delay', ms);
    // The signal may have aborted during `when` or `delay`, and then no event will come.
    if (signal?.aborted) break;
    if (Date.now() + ms > deadline) return result;
    // Even a wait of 0 goes through a timer, or endless tries would keep the timer that aborts them from firing.
    await new Promise<void>((resolve) => setAlarm(ms, signal, resolve));
  }
  const cancelled = cancelledBy(signal);
  return err(last ? hide(cancelled, 'errors', [last.error]) : cancelled);
};

/**
 * Calls a task until it returns an `Ok`, with a growing wait between the tries. If none succeeds, it returns the last
 * `Err`. A throw is a bug, and is never retried. With a `signal`, an abort returns `Cancelled`.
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
export function retry<
  R extends Expected<AwaitableResult, TaskAdvice<R>>,
  S extends Signal | undefined = undefined,
>(
  task: RetryTask<R, NoInfer<S>>,
  options?: RetryOptions<Subject<ErrorOf<Awaited<R>>>> & WithSignal<S>,
): Promise<Result<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | CancelledBy<S>>>;
export function retry(
  task: RetryTask<unknown, Signal | undefined>,
  options: AnyRetryOptions = {},
): Promise<AnyResult> {
  const { tries, delay, when, maxTime } = options;
  if (tries !== undefined) checkCount('tries', tries);
  if (delay !== undefined && typeof delay !== 'function') checkTime('delay', delay);
  if (maxTime !== undefined) checkTime('maxTime', maxTime);
  if (when && typeof when !== 'function') throw new TypeError('when must be a function');
  return tryInTurn(task, options);
}
