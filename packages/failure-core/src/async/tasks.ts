// `retry` and `timeout` of the base, which here return an `AsyncResult`.
import type { Subject } from '../base/failures/kinds.ts';
import type { TaskAdvice } from '../base/results/result-advice.ts';
import type { ErrorOf, AwaitableResult, ValueOf } from '../base/results/result-types.ts';
import type { Expected } from '../base/values/advice.ts';
import type { CancelledBy, TimedOut } from '../base/tasks/failures.ts';
import { retry as plainRetry, type RetryOptions, type RetryTask } from '../base/tasks/retry.ts';
import type { Signal, WithSignal } from '../base/tasks/signal-types.ts';
import { runWithin, timedOutAt, type TimedTask } from '../base/tasks/timeout.ts';
import type { AsyncResult } from './async-result-types.ts';
import { asyncResult } from './async-result.ts';

/**
 * Calls a task until it returns an `Ok`, with a growing wait between the tries. If none succeeds, it returns the last
 * `Err`. A throw is a bug, and is never retried. With a `signal`, an abort returns `Cancelled`.
 *
 * @from failure-core
 */
export function retry<
  R extends Expected<AwaitableResult, TaskAdvice<R>>,
  S extends Signal | undefined = undefined,
>(
  task: RetryTask<R, NoInfer<S>>,
  options?: RetryOptions<Subject<ErrorOf<Awaited<R>>>> & WithSignal<S>,
): AsyncResult<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | CancelledBy<S>> {
  return asyncResult(plainRetry(task, options));
}

/**
 * Returns the result of a task, or `TimedOut` if that takes more than `ms` milliseconds. It then aborts the task's signal,
 * and does not wait for the task. An abort of the `signal` option does the same with `Cancelled`. Once the task has
 * returned, nothing aborts its signal, so read the body of a response inside the task.
 *
 * @from failure-core
 */
export function timeout<
  R extends Expected<AwaitableResult, TaskAdvice<R>>,
  S extends Signal | undefined = undefined,
>(
  ms: number,
  task: TimedTask<R>,
  options?: WithSignal<S>,
): AsyncResult<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | TimedOut | CancelledBy<S>> {
  const running = runWithin(ms, task, options?.signal, timedOutAt(ms, timeout));
  return asyncResult(running) as AsyncResult<never, never>; // The signature says what the task and the alarm return.
}
