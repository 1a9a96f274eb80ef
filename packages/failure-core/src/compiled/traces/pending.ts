// Records the steps of an `AsyncResult` that has not settled yet. Adding a listener to its promise would mark a
// rejection as handled, and wrapping it would change its identity. So the steps are stored on the promise, and the code
// that settles it calls `fail` if the result is an `Err`.
import { IN_ASYNC_FUNCTION } from 'failure-names';
import { contested } from './reuse.ts';
import { record, type Recorder } from './steps.ts';
import { type Location, type Pending, store } from './store.ts';

/** Limits the queued steps. The queue is not cleared on success, and a cached promise can be returned indefinitely. */
const MAX_WAITING = 1000;

interface Waiting {
  readonly recorder: Recorder;
  readonly location: Location;
  readonly since: number;
  readonly flags: number;
}

/** The trace steps queued by the functions that have returned a pending promise. */
export class PendingTrace implements Pending {
  private waiting: Waiting[] | undefined;
  private isShared = false;
  private failed: { readonly error: unknown } | undefined;

  add(recorder: Recorder, location: Location, since: number, flags: number): void {
    if (this.failed) return record(this.failed, recorder, location, since, flags);
    if (this.isShared) return;
    const step = { recorder, location, since, flags: flags | IN_ASYNC_FUNCTION };
    const last = this.waiting?.at(-1);
    if (!this.waiting || !last) {
      this.waiting = [step];
    } else if (last.since < since) {
      // The promise is older than this call, so it has several callers, and one error cannot show the path of each.
      this.isShared = true;
      this.waiting.length = 1;
    } else if (this.waiting.length < MAX_WAITING) {
      this.waiting.push(step);
    }
  }

  fail(result: { readonly error: unknown }): void {
    this.failed = result;
    for (const { recorder, location, since, flags } of this.waiting ?? [])
      record(result, recorder, location, since, flags);
    if (this.isShared) record(result, contested, '', store.clock, 0);
  }
}

export const pendingTraceOf = (promise: object): PendingTrace => {
  let pending = store.pending.get(promise) as PendingTrace | undefined;
  if (!pending) store.pending.add(promise, (pending = new PendingTrace()));
  return pending;
};
