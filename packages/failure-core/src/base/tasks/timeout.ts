import type { AnyResult, ErrorOf, Result, ValueOf } from '../results/result-types.ts';
import { err } from '../results/result.ts';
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
export type TimedTask<R> = (call: { readonly signal: Signal }) => R;

/**
 * Gives the result of a task, or `TimedOut` if that takes more than `ms` milliseconds. It then aborts the task's signal,
 * and does not wait for the task. With a `signal` of its own, an abort of that does the same with `Cancelled`.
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
  R extends AnyResult | PromiseLike<AnyResult>,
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
  checkTime('the time-out', ms);
  const outer = options?.signal;
  return new Promise((resolve, reject) => {
    if (outer?.aborted) return resolve(err(cancelledBy(outer)));
    const controller = new AbortController();
    const clear = setAlarm(ms, outer, () => {
      const error = outer?.aborted ? cancelledBy(outer) : new TimedOut(ms);
      resolve(err(error));
      controller.abort(outer?.aborted ? outer.reason : error);
    });
    // Node makes the signal of a controller when it is first read, which costs more than all the rest of this call.
    const call = {
      get signal() {
        return controller.signal;
      },
    };
    // After the deadline the promise has settled, so what the task gives or throws is dropped here.
    const run = async () => {
      try {
        resolve(checkedResult(await task(call)));
      } catch (bug) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is passed on as it was thrown
        reject(bug);
      }
      clear();
    };
    void run();
  });
}
