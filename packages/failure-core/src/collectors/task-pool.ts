import { isCallable } from '../base/results/callable.ts';
import { isThenable } from '../base/results/collect.ts';
import type { AnyResult } from '../base/results/result-types.ts';
import { err, isResult } from '../base/results/result.ts';
import { cancelledBy } from '../base/tasks/failures.ts';
import type { Signal } from '../base/tasks/signal-types.ts';

/** The tasks of one async collection: how many are running, and what they gave. */
export class TaskPool {
  running = 0;
  /** Whether a task failed after the abort, or never began because of it. */
  private isCancelled = false;
  /** Set by a bug, or by an error that ends the collection. */
  private hasFailed = false;
  private readonly results: AnyResult[] = [];
  private readonly bugs: unknown[] = [];
  private readonly stopsAtError: boolean;
  private readonly signal: Signal | undefined;
  private onChange: (() => void) | undefined;

  constructor(stopsAtError: boolean, signal: Signal | undefined) {
    this.stopsAtError = stopsAtError;
    this.signal = signal;
  }

  /** Whether further work may be started. If an abort is what prevents that, the work counts as cancelled. */
  mayGoOn(): boolean {
    if (this.signal?.aborted) this.isCancelled = true;
    return !this.hasFailed && !this.isCancelled;
  }

  recordBug(bug: unknown): void {
    this.bugs.push(bug);
    this.hasFailed = true;
  }

  private record(index: number, result: unknown): void {
    if (!isResult(result)) {
      this.recordBug(new TypeError(`item ${index} is not a Result: wrap a plain promise in attemptAsync`));
      return;
    }
    this.results[index] = result;
    if (this.stopsAtError && !result.ok) this.hasFailed = true;
  }

  /** Records what a task gave once it had run. An `Err` that comes after the abort is taken to be its effect. */
  private recordLate(index: number, result: unknown): void {
    if (this.signal?.aborted && isResult(result) && !result.ok) this.isCancelled = true;
    else this.record(index, result);
  }

  /** A sync outcome is recorded at once, so that the next function does not start after its error. */
  track(index: number, outcome: unknown): PromiseLike<void> | void {
    if (!isThenable(outcome)) return this.record(index, outcome);
    return Promise.resolve(outcome).then(
      (result) => this.recordLate(index, result),
      (bug) => this.recordBug(bug),
    );
  }

  /** Calls a task if it is a function, and tracks its outcome. It counts as running until that settles. */
  start(index: number, task: unknown): void {
    const isFunction = isCallable(task);
    if (isFunction && !this.mayGoOn()) return;
    const outcome = isFunction ? task() : task;
    if (isFunction && !isThenable(outcome)) return this.recordLate(index, outcome);
    const pending = this.track(index, outcome);
    if (!pending) return;
    this.running++;
    pending.then(() => {
      this.running--;
      this.wake();
    });
  }

  /** Ends the wait of `next`. */
  readonly wake = (): void => this.onChange?.();

  /** Waits until a running task settles, or something else calls `wake`. */
  next(): Promise<void> {
    return new Promise((resolve) => (this.onChange = resolve));
  }

  /** The results in input order, and then one for all the work that was cancelled. It throws the first bug. */
  outcome(): AnyResult[] {
    if (this.bugs.length) throw this.bugs[0];
    const results = this.results.filter(isResult);
    return this.signal && this.isCancelled ? [...results, err(cancelledBy(this.signal))] : results;
  }
}
