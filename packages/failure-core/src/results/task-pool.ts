import { isCallable } from './callable.ts';
import { isThenable } from './collect.ts';
import type { AnyResult } from './result-types.ts';
import { isResult } from './result.ts';

/** The tasks of one async collection: how many are running, and what they gave. */
export class TaskPool {
  /** After a bug, or an error that ends the collection, no function is started. */
  isStopped = false;
  running = 0;
  private readonly results: AnyResult[] = [];
  private readonly bugs: unknown[] = [];
  private readonly stopsAtError: boolean;
  private onSettled: (() => void) | undefined;

  constructor(stopsAtError: boolean) {
    this.stopsAtError = stopsAtError;
  }

  recordBug(bug: unknown): void {
    this.bugs.push(bug);
    this.isStopped = true;
  }

  private record(index: number, result: unknown): void {
    if (!isResult(result)) {
      this.recordBug(new TypeError(`member ${index} gave no result: wrap a plain promise in attemptAsync`));
      return;
    }
    this.results[index] = result;
    if (this.stopsAtError && !result.ok) this.isStopped = true;
  }

  /** A sync outcome is recorded at once, so that the next function does not start after its error. */
  track(index: number, outcome: unknown): PromiseLike<void> | void {
    if (!isThenable(outcome)) return this.record(index, outcome);
    return Promise.resolve(outcome).then(
      (result) => this.record(index, result),
      (bug) => this.recordBug(bug),
    );
  }

  /** Calls a task if it is a function, and tracks its outcome. It counts as running until that settles. */
  start(index: number, task: unknown): void {
    const isFunction = isCallable(task);
    if (isFunction && this.isStopped) return;
    const pending = this.track(index, isFunction ? task() : task);
    if (!pending) return;
    this.running++;
    pending.then(() => {
      this.running--;
      this.onSettled?.();
    });
  }

  /** Waits for the next running task to settle. */
  next(): Promise<void> {
    return new Promise((resolve) => (this.onSettled = resolve));
  }

  /** The results in input order, or throws the first bug. */
  outcome(): AnyResult[] {
    if (this.bugs.length) throw this.bugs[0];
    return this.results.filter(isResult);
  }
}
