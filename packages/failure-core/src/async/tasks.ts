// `retry` and `timeout` of the base, giving an `AsyncResult`.
import type { Subject } from '../base/failures/kinds.ts';
import type { AnyResult, ErrorOf, ValueOf } from '../base/results/result-types.ts';
import type { CancelledBy, TimedOut } from '../base/tasks/failures.ts';
import { retry as plainRetry, type RetryOptions, type RetryTask } from '../base/tasks/retry.ts';
import type { Signal, WithSignal } from '../base/tasks/signal-types.ts';
import { type TimedTask, timeout as plainTimeout } from '../base/tasks/timeout.ts';
import type { AsyncResult } from './async-result-types.ts';
import { asyncResult } from './async-result.ts';

/**
 * Calls a task until it gives an `Ok`, with a growing wait between the tries, and gives that or the last `Err`. A throw
 * is a bug, and is never tried again. With a `signal`, an abort gives `Cancelled`.
 *
 * @from failure-core
 */
export function retry<R extends AnyResult | PromiseLike<AnyResult>, S extends Signal | undefined = undefined>(
  task: RetryTask<R, NoInfer<S>>,
  options?: RetryOptions<Subject<ErrorOf<Awaited<R>>>> & WithSignal<S>,
): AsyncResult<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | CancelledBy<S>> {
  return asyncResult(plainRetry(task, options));
}

/**
 * Gives the result of a task, or `TimedOut` if that takes more than `ms` milliseconds. It then aborts the task's signal,
 * and does not wait for the task. With a `signal` of its own, an abort of that does the same with `Cancelled`.
 *
 * @from failure-core
 */
export function timeout<
  R extends AnyResult | PromiseLike<AnyResult>,
  S extends Signal | undefined = undefined,
>(
  ms: number,
  task: TimedTask<R>,
  options?: WithSignal<S>,
): AsyncResult<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | TimedOut | CancelledBy<S>> {
  return asyncResult(plainTimeout(ms, task, options));
}
