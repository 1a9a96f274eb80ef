import { read } from 'failure-internal';
import { AggregateFail } from '../failures/aggregate.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from './result-types.ts';
import { err, isResult, ok } from './result.ts';

/** The empty tuple makes TypeScript infer a tuple from an array literal of any length. */
type Results<C> = readonly [] | Iterable<AnyResult> | Record<keyof C, AnyResult>;

export type Member<C> = C extends Iterable<infer R> ? R : C extends AsyncIterable<infer R> ? R : C[keyof C];

/** The values in the shape of the input: a tuple, a record, or an array for any other iterable. */
type Values<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ValueOf<C[K]> }
  : C extends Iterable<infer R>
    ? ValueOf<R>[]
    : { -readonly [K in keyof C]: ValueOf<C[K]> };

/** The items of a tuple, record or iterable. */
export const itemsOf = (collection: object): Iterable<unknown> => {
  if (isResult(collection) || isThenable(collection)) {
    throw new TypeError(
      'expected a list of results, not one result or a promise: await it, or put it in [ ]',
    );
  }
  if (isStream(collection)) {
    throw new TypeError('for an async iterable, use allAsync, gatherAsync or partitionAsync');
  }
  return Symbol.iterator in collection ? (collection as Iterable<unknown>) : Object.values(collection);
};

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof read(value, 'then') === 'function';

/** Whether a collection can be read only by `for await`. An `AsyncResult` can too, but is no collection. */
export const isStream = (collection: object): collection is AsyncIterable<unknown> =>
  Symbol.asyncIterator in collection && !(Symbol.iterator in collection) && !isThenable(collection);

const split = (results: object, stopAtError?: boolean): [unknown[], unknown[]] => {
  const values = [];
  const errors = [];
  for (const result of itemsOf(results)) {
    if (!isResult(result)) {
      throw new TypeError('expected a result: for promises, use allAsync, gatherAsync or partitionAsync');
    }
    if (result.ok) {
      values.push(result.value);
    } else {
      errors.push(result.error);
      if (stopAtError) break;
    }
  }
  return [values, errors];
};

export const inShapeOf = (results: object, values: unknown[]): unknown =>
  Symbol.iterator in results || isStream(results)
    ? values
    : Object.fromEntries(Object.keys(results).map((key, index) => [key, values[index]]));

/**
 * Every value of a tuple, record or iterable of results, or the first error. It reads no further.
 *
 * @example
 * ```ts
 * import { all, ok } from 'failure-core';
 *
 * console.log(all({ item: ok('tea'), count: ok(2) }).unwrap());
 * // { item: 'tea', count: 2 }
 * ```
 */
export function all<C extends Results<C>>(results: C): Result<Values<C>, ErrorOf<Member<C>>>;
export function all(results: object): AnyResult {
  const [values, errors] = split(results, true);
  return errors.length ? err(errors[0]) : ok(inShapeOf(results, values));
}

/**
 * As `all`, but it reads every result and fails with an `AggregateFail` of every error.
 *
 * @example
 * ```ts
 * import { bail, formatChain, gather, ok } from 'failure-core';
 *
 * console.log(formatChain(gather([bail('no name'), ok(1), bail('no age')]).unwrapErr()));
 * // 2 failures [no name; no age]
 * ```
 */
export function gather<C extends Results<C>>(
  results: C,
): Result<Values<C>, AggregateFail<ErrorOf<Member<C>>>>;
export function gather(results: object): AnyResult {
  const [values, errors] = split(results);
  return errors.length
    ? err(new AggregateFail(errors, { boundary: gather }))
    : ok(inShapeOf(results, values));
}

/**
 * Sorts results into `[values, errors]`, each in order, for work that goes on despite failures.
 *
 * @from failure-core
 */
export function partition<C extends Results<C>>(results: C): [ValueOf<Member<C>>[], ErrorOf<Member<C>>[]];
export function partition(results: object): [unknown[], unknown[]] {
  return split(results);
}
