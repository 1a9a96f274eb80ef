import { all, type Member, shapeOf } from '../base/results/collect.ts';
import type { ErrorOf, ValueOf } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import { checkCount } from '../base/tasks/checks.ts';
import type { CancelledBy } from '../base/tasks/failures.ts';
import type { Signal, WithSignal } from '../base/tasks/signal-types.ts';
import { AggregateFail } from './aggregate.ts';
import type { AsyncResult } from '../async/async-result-types.ts';
import { follow } from '../async/async-result.ts';
import { partition } from './gather.ts';
import { runTasks, type Task } from './run-tasks.ts';

/** The second argument of `allAsync`, `gatherAsync` and `partitionAsync`, which may also have a `signal`. */
export interface CollectOptions {
  /** How many functions may run at once. With it, a generator is read as they finish. The default is no limit. */
  readonly concurrency?: number | undefined;
}

/** The empty tuple makes TypeScript infer a tuple from an array literal of any length. */
type Tasks<C> = readonly [] | Iterable<Task> | AsyncIterable<Task> | Record<keyof C, Task>;

type Settled<M> = M extends () => infer R ? Awaited<R> : Awaited<M>;

type Values<C> = C extends readonly unknown[]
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
 * As `all`, over results, promises of them, and functions that give either. It starts no function after an error, waits
 * for all that it started, and fails with the first error in input order. After an abort of its `signal` it does the
 * same, and fails with `Cancelled` if no error came earlier.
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
export function allAsync<C extends Tasks<C>, S extends Signal | undefined = undefined>(
  tasks: C,
  options?: CollectOptions & WithSignal<S>,
): AsyncResult<Values<C>, Errors<C> | CancelledBy<S>>;
export function allAsync(tasks: object, options?: AnyOptions): AsyncResult<unknown, unknown> {
  const inShape = shapeOf(tasks);
  return follow(settle(tasks, options, true), (results) => all(results).map(inShape));
}

/** As `allAsync`, but it runs every task and fails with an `AggregateFail` of every error, in input order. */
export function gatherAsync<C extends Tasks<C>, S extends Signal | undefined = undefined>(
  tasks: C,
  options?: CollectOptions & WithSignal<S>,
): AsyncResult<Values<C>, AggregateFail<Errors<C> | CancelledBy<S>>>;
export function gatherAsync(tasks: object, options?: AnyOptions): AsyncResult<unknown, unknown> {
  const inShape = shapeOf(tasks);
  return follow(settle(tasks, options, false), function step(results, boundary = step) {
    const [values, errors] = partition(results);
    return errors.length ? err(new AggregateFail(errors, { boundary })) : ok(inShape(values));
  });
}

/**
 * As `partition`, over the tasks that `allAsync` takes: a promise of `[values, errors]`, in input order.
 *
 * @from failure-core
 */
export function partitionAsync<C extends Tasks<C>, S extends Signal | undefined = undefined>(
  tasks: C,
  options?: CollectOptions & WithSignal<S>,
): Promise<[ValueOf<Settled<Member<C>>>[], (Errors<C> | CancelledBy<S>)[]]>;
export function partitionAsync(tasks: object, options?: AnyOptions): Promise<[unknown[], unknown[]]> {
  return settle(tasks, options, false).then((results) => partition(results));
}
