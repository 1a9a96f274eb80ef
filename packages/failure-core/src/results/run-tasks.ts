import { isCallable } from './callable.ts';
import { isStream, itemsOf } from './collect.ts';
import type { AnyResult } from './result-types.ts';
import { TaskPool } from './task-pool.ts';

type Later = AnyResult | PromiseLike<AnyResult>;

/** An item of an async collection. Only a function can wait for its turn: a promise has already started. */
export type Task = Later | (() => Later);

type Source = Iterator<unknown> | AsyncIterator<unknown>;

/**
 * Reads the whole list first. It may hold promises that have already started, and each needs a handler at once, or its
 * rejection would go unhandled.
 */
const runList = async (pool: TaskPool, source: Iterator<unknown>, concurrency: number) => {
  const functions = new Map<number, unknown>();
  const underWay = [];
  try {
    for (let index = 0, step = source.next(); !step.done; index++, step = source.next()) {
      if (isCallable(step.value)) functions.set(index, step.value);
      else underWay.push(pool.track(index, step.value));
    }
    for (const [index, task] of functions) {
      while (pool.running >= concurrency) await pool.next();
      pool.start(index, task);
    }
  } catch (bug) {
    pool.recordBug(bug);
  }
  for (const pending of underWay) if (pending) await pending;
  while (pool.running) await pool.next();
};

/** Reads an item only when there is room to run it. The source is closed once no task may still be using it. */
const runStream = async (pool: TaskPool, source: Source, concurrency: number) => {
  let isOpen = true;
  try {
    for (let index = 0; !pool.isStopped; index++) {
      // A source that throws has closed itself.
      isOpen = false;
      const next = source.next();
      const step = 'then' in next ? await next : next;
      if (step.done) break;
      isOpen = true;
      pool.start(index, step.value);
      while (pool.running >= concurrency) await pool.next();
    }
  } catch (bug) {
    pool.recordBug(bug);
  }
  while (pool.running) await pool.next();
  try {
    if (isOpen) await source.return?.();
  } catch (bug) {
    pool.recordBug(bug);
  }
};

/**
 * Gives the results of the tasks that were started, in input order, once all of those have settled. After a bug
 * no function is started, and the promise rejects with the first bug.
 */
export const runTasks = (tasks: object, concurrency: number, stopsAtError: boolean): Promise<AnyResult[]> => {
  const pool = new TaskPool(stopsAtError);
  let run;
  if (isStream(tasks)) {
    run = runStream(pool, tasks[Symbol.asyncIterator](), concurrency);
  } else {
    const source = itemsOf(tasks)[Symbol.iterator]();
    // An iterator with a `return` method, such as a generator, creates its items as it is read, so it is read lazily.
    run = (source.return && concurrency < Infinity ? runStream : runList)(pool, source, concurrency);
  }
  return run.then(() => pool.outcome());
};
