import type { TaskAdvice } from '../results/result-advice.ts';
import type { AnyResult, ErrorOf, Result, AwaitableResult, ValueOf } from '../results/result-types.ts';
import type { Expected, Inline } from '../values/advice.ts';
import { err } from '../results/result.ts';
import { type Boundary, hooks } from '../values/hooks.ts';
import { setAlarm } from './alarm.ts';
import { checkedResult, checkTime } from './checks.ts';
import { type CancelledBy, cancelledBy, TimedOut } from './failures.ts';
import type { Signal, WithSignal } from './signal-types.ts';

// ES2022 does not have this, but every runtime does.
declare class AbortController {
  readonly signal: Signal;
  abort(reason: unknown): void;
}

/** What `timeout` calls. Its `signal` aborts at the deadline, so pass it on to whatever can stop. */
export type TimedTask<R> = Inline<(call: { readonly signal: Signal }) => R>;

/** With backtraces on, the `TimedOut` is made in advance, because the caller is not on the stack of a timer. */
export const timedOutAt = (ms: number, boundary: Boundary): TimedOut | undefined =>
  hooks.capture && new TimedOut(ms, { boundary });

/** What `timeout` does on both entries. */
export const runWithin = (
  ms: number,
  task: TimedTask<unknown>,
  outer: Signal | undefined,
  timedOut: TimedOut | undefined,
): Promise<AnyResult> => {
  checkTime('the timeout', ms);
  return new Promise((resolve, reject) => {
    if (outer?.aborted) return resolve(err(cancelledBy(outer)));
    // On Node, a controller and its signal cost more than all the rest of this call, and many tasks never ask for one.
    let controller: AbortController | undefined;
    const call = {
      get signal() {
        return (controller ??= new AbortController()).signal;
      },
    };
    const clear = setAlarm(ms, outer, () => {
      const error = outer?.aborted ? cancelledBy(outer) : (timedOut ?? new TimedOut(ms));
      resolve(err(error));
      (controller ??= new AbortController()).abort(outer?.aborted ? outer.reason : error);
    });
    const run = async () => {
      try {
        return checkedResult(await task(call));
      } finally {
        clear();
      }
    };
    // V8 follows `resolve` to the caller when it builds an async stack, but only if it is passed as it is. After the
    // deadline the promise has settled, so whatever the task returns or throws is dropped here.
    run().then(resolve, reject);
  });
};

/**
 * Returns the result of a task, or `TimedOut` if that takes more than `ms` milliseconds. It then aborts the task's signal,
 * and does not wait for the task. An abort of the `signal` option does the same with `Cancelled`. Once the task has
 * returned, nothing aborts its signal, so read the body of a response inside the task.
 *
 * @from failure-core
 * @example
 * ```ts
 * import { setTimeout as sleep } from 'node:timers/promises';
 * import { attemptAsync, timeout } from 'failure-core/mini';
 *
 * const result = await timeout(10, ({ signal }) => attemptAsync(sleep(60_000, 'done', { signal })));
 * console.log(result.unwrapErr().message);
 * // timed out after 10 ms
 * ```
 */
export function timeout<
  R extends Expected<AwaitableResult, TaskAdvice<R>>,
  S extends Signal | undefined = undefined,
>(
  ms: number,
  task: TimedTask<R>,
  options?: WithSignal<S>,
): Promise<Result<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | TimedOut | CancelledBy<S>>>;
export function timeout(
  ms: number,
  task: TimedTask<unknown>,
  options?: WithSignal<Signal | undefined>,
): Promise<AnyResult> {
  return runWithin(ms, task, options?.signal, timedOutAt(ms, timeout));
}
