import { isThenable } from './collect.ts';
import type { AnyResult } from './result-types.ts';
import { isResult } from './result.ts';

type Later = AnyResult | PromiseLike<AnyResult>;

/** A member of an async collection. Only a function waits for its turn: the others are under way already. */
export type Task = Later | (() => Later);

/**
 * Gives the results of the tasks that were started, in input order, once all of those have settled. After a bug
 * no function is started, and the promise rejects with the first bug.
 */
export const runTasks = async (
  tasks: Iterable<unknown>,
  concurrency: number,
  stopAtError: boolean,
): Promise<AnyResult[]> => {
  const results: AnyResult[] = [];
  const bugs: unknown[] = [];
  let isStopped = false;

  const recordBug = (bug: unknown) => {
    bugs.push(bug);
    isStopped = true;
  };
  const record = (index: number, result: unknown) => {
    if (!isResult(result)) {
      return recordBug(new TypeError(`member ${index} gave no result: wrap a plain promise in attemptAsync`));
    }
    results[index] = result;
    if (stopAtError && !result.ok) isStopped = true;
  };
  /** A sync outcome is recorded at once, so that the next function does not start after its error. */
  const watch = (index: number, outcome: unknown) =>
    isThenable(outcome) ? outcome.then((result) => record(index, result), recordBug) : record(index, outcome);

  const queue: [index: number, start: () => unknown][] = [];
  const pending: unknown[] = [];
  try {
    let index = 0;
    for (const task of tasks) {
      if (typeof task === 'function') queue.push([index++, task as () => unknown]);
      else pending.push(watch(index++, task));
    }
  } catch (bug) {
    recordBug(bug);
  }

  // The workers share one iterator, so each function is taken once.
  const waiting = queue.values();
  const work = async () => {
    for (const [index, start] of waiting) {
      if (isStopped) return;
      try {
        const running = watch(index, start());
        if (running) await running;
      } catch (bug) {
        recordBug(bug);
      }
    }
  };
  for (let count = Math.min(concurrency, queue.length); count > 0; count--) pending.push(work());

  await Promise.all(pending);
  if (bugs.length) throw bugs[0];
  return results.filter(isResult);
};
