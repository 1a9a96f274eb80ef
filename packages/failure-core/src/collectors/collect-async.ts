import { all, type CollectionAdvice, type Member, shapeOf } from '../base/results/collect.ts';
import type { ResultAdvice, TaskAdvice } from '../base/results/result-advice.ts';
import type { ErrorOf, ValueOf } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import { checkCount } from '../base/tasks/checks.ts';
import type { CancelledBy } from '../base/tasks/failures.ts';
import type { Signal, WithSignal } from '../base/tasks/signal-types.ts';
import type { Expected, Inline } from '../base/values/advice.ts';
import { AggregateFail } from './aggregate.ts';
import type { AsyncResult } from '../async/async-result-types.ts';
import { follow } from '../async/async-result.ts';
import { partition } from './gather.ts';
import { runTasks, type Task } from './run-tasks.ts';

/**
 * The options of `allAsync`, `gatherAsync` and `partitionAsync`. Those functions also take a `signal`, which is not in
 * this type because it adds `Cancelled` to their errors.
 */
export interface CollectOptions {
  /**
   * How many task functions may run at once. With a limit, a generator is read only as tasks finish. The default is no
   * limit.
   */
  readonly concurrency?: number | undefined;
}

/** The empty tuple makes TypeScript infer a tuple from an array literal of any length. */
type TaskList<C> = readonly [] | Iterable<TaskIn<C>> | AsyncIterable<TaskIn<C>> | Record<keyof C, TaskIn<C>>;
type TaskIn<C> = Inline<Expected<Task, TaskListAdvice<C>>>;

type TaskListAdvice<C> = CollectionAdvice<C, ItemAdvice<Member<C>>>;
type ItemAdvice<M> = M extends () => infer R
  ? TaskAdvice<R>
  : M extends (...args: never) => unknown
    ? 'a task gets no arguments: write () => task(argument)'
    : ResultAdvice<
        M,
        'every item must be a Result, a promise of one, or a function that returns either',
        'wrap each plain promise in attemptAsync'
      >;

type Settled<M> = M extends () => infer R ? Awaited<R> : Awaited<M>;

type SettledValues<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ValueOf<Settled<C[K]>> }
  : C extends Iterable<infer M> | AsyncIterable<infer M>
    ? ValueOf<Settled<M>>[]
    : { -readonly [K in keyof C]: ValueOf<Settled<C[K]>> };

type Errors<C> = ErrorOf<Settled<Member<C>>>;

type AnyOptions = CollectOptions & { readonly signal?: Signal | undefined };

const settle = (tasks: object, options: AnyOptions | undefined, stopAtError: boolean) => {
  const concurrency = options?.concurrency ?? Infinity;
  checkCount('concurrency', concurrency);
  return runTasks(tasks, concurrency, stopAtError, options?.signal);
};

/**
 * Like `all`, for results, promises of results, and functions that return either. After an error it starts no more
 * functions, waits for those that it started, and fails with the first error in input order. If its `signal` aborts, it
 * stops in the same way, and fails with `Cancelled` unless an error came earlier.
 *
 * @example
 * ```ts
 * import { allAsync, okAsync } from 'failure-core';
 *
 * const tasks = [1, 2, 3].map((n) => () => okAsync(n * 2));
 * console.log(await allAsync(tasks, { concurrency: 2 }).unwrap());
 * // [ 2, 4, 6 ]
 * ```
 */
export function allAsync<
  C extends Expected<TaskList<C>, TaskListAdvice<C>>,
  S extends Signal | undefined = undefined,
>(
  tasks: C,
  options?: CollectOptions & WithSignal<S>,
): AsyncResult<SettledValues<C>, Errors<C> | CancelledBy<S>>;
export function allAsync(tasks: object, options?: AnyOptions): AsyncResult<unknown, unknown> {
  const inShape = shapeOf(tasks);
  return follow(settle(tasks, options, true), (results) => all(results).map(inShape));
}

/** Like `allAsync`, but runs every task, and fails with an `AggregateFail` of all the errors, in input order. */
export function gatherAsync<
  C extends Expected<TaskList<C>, TaskListAdvice<C>>,
  S extends Signal | undefined = undefined,
>(
  tasks: C,
  options?: CollectOptions & WithSignal<S>,
): AsyncResult<SettledValues<C>, AggregateFail<Errors<C> | CancelledBy<S>>>;
export function gatherAsync(tasks: object, options?: AnyOptions): AsyncResult<unknown, unknown> {
  const inShape = shapeOf(tasks);
  return follow(settle(tasks, options, false), function step(results, boundary = step) {
    const [values, errors] = partition(results);
    return errors.length ? err(new AggregateFail(errors, { boundary })) : ok(inShape(values));
  });
}

/**
 * Like `partition`, for the tasks that `allAsync` takes. It resolves to `[values, errors]`, in input order.
 *
 * @from failure-core
 */
export function partitionAsync<
  C extends Expected<TaskList<C>, TaskListAdvice<C>>,
  S extends Signal | undefined = undefined,
>(
  tasks: C,
  options?: CollectOptions & WithSignal<S>,
): Promise<[ValueOf<Settled<Member<C>>>[], (Errors<C> | CancelledBy<S>)[]]>;
export function partitionAsync(tasks: object, options?: AnyOptions): Promise<[unknown[], unknown[]]> {
  return settle(tasks, options, false).then((results) => partition(results));
}
