import { isCallable } from '../base/results/callable.ts';
import { isStream, isThenable, itemsOf } from '../base/results/collect.ts';
import type { AnyResult, AwaitableResult } from '../base/results/result-types.ts';
import { onAbort } from '../base/tasks/alarm.ts';
import type { Signal } from '../base/tasks/signal-types.ts';
import { TaskPool } from './task-pool.ts';

/** An item of an async collection. Only a function can wait for its turn: a promise has already started. */
export type Task = AwaitableResult | (() => AwaitableResult);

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

type Step = IteratorResult<unknown, unknown>;

const ignore = () => {};

/** What a stream gives next, or `undefined` if the work stops first. A stream that is idle may never give anything. */
const unlessStopped = async (pool: TaskPool, reading: Promise<Step>): Promise<Step | undefined> => {
  let hasArrived = false;
  const arrive = () => {
    hasArrived = true;
    pool.wake();
  };
  reading.then(arrive, arrive);
  while (!hasArrived && pool.mayGoOn()) await pool.next();
  if (hasArrived) return reading;
  // Nobody is left to hear of what comes now, so a promise in it must not be reported as an unhandled rejection.
  reading.then(({ value }) => isThenable(value) && !isCallable(value) && value).catch(ignore);
  return undefined;
};

/** Reads an item only when there is room to run it. The source is closed once no task may still be using it. */
const runStream = async (pool: TaskPool, source: Source, concurrency: number) => {
  let state: 'open' | 'closed' | 'reading' = 'open';
  try {
    for (let index = 0; pool.mayGoOn(); index++) {
      // A source that throws has closed itself.
      state = 'closed';
      const next = source.next();
      const step = 'then' in next ? await unlessStopped(pool, next) : next;
      if (!step) state = 'reading';
      if (!step || step.done) break;
      state = 'open';
      pool.start(index, step.value);
      while (pool.running >= concurrency) await pool.next();
    }
  } catch (bug) {
    pool.recordBug(bug);
  }
  while (pool.running) await pool.next();
  try {
    const closing = state !== 'closed' && source.return?.();
    // A generator closes only after the read that it is in, so that is not waited for.
    if (state === 'reading') Promise.resolve(closing).catch(ignore);
    else await closing;
  } catch (bug) {
    pool.recordBug(bug);
  }
};

/**
 * Gives the results of the tasks that were started, in input order, once all of those have settled. After a bug or an
 * abort no function is started. After a bug the promise rejects with the first.
 */
export const runTasks = (
  tasks: object,
  concurrency: number,
  stopsAtError: boolean,
  signal: Signal | undefined,
): Promise<AnyResult[]> => {
  const pool = new TaskPool(stopsAtError, signal);
  let run;
  if (isStream(tasks)) {
    run = runStream(pool, tasks[Symbol.asyncIterator](), concurrency);
  } else {
    const source = itemsOf(tasks)[Symbol.iterator]();
    // An iterator with a `return` method, such as a generator, creates its items as it is read, so it is read lazily,
    // and after an abort not at all.
    run = (source.return && (concurrency < Infinity || signal?.aborted) ? runStream : runList)(
      pool,
      source,
      concurrency,
    );
  }
  const stopListening = signal && onAbort(signal, pool.wake);
  return run.then(() => {
    stopListening?.();
    return pool.outcome();
  });
};
