import { read } from '../values/properties.ts';
import type { Expected, Inline } from '../values/advice.ts';
import type { ResultAdvice } from './result-advice.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from './result-types.ts';
import { err, isResult, ok } from './result.ts';

/** An array, iterable or record of results. The empty tuple makes TypeScript infer a tuple from an array literal. */
export type ResultList<C> = readonly [] | Iterable<Item<C>> | Record<keyof C, Item<C>>;
type Item<C> = Inline<Expected<AnyResult, ListAdvice<C>>>;

/** The advice for a collection that is itself wrong, or `Otherwise`. */
export type CollectionAdvice<C, Otherwise> = C extends AnyResult
  ? 'put the results in an array or an object'
  : C extends PromiseLike<infer Value>
    ? Value extends AnyResult
      ? 'put the results in an array or an object'
      : 'await the list first'
    : Otherwise;

type UseAsync =
  'await the promises first, or use allAsync, gatherAsync or partitionAsync from the full entry';

export type ListAdvice<C> = CollectionAdvice<
  C,
  ResultAdvice<
    Member<C>,
    'every item must be a Result, such as ok(value)',
    'wrap each promise in attemptAsync, and await it or use allAsync from the full entry',
    UseAsync
  >
>;

export type Member<C> = C extends Iterable<infer R> ? R : C extends AsyncIterable<infer R> ? R : C[keyof C];

/** The values in the shape of the input: a tuple, a record, or an array for any other iterable. */
export type Values<C> = C extends readonly unknown[]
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

/**
 * Whether a collection can be read only by `for await`. An `AsyncResult` is async iterable too, but is not a
 * collection.
 */
export const isStream = (collection: object): collection is AsyncIterable<unknown> =>
  Symbol.asyncIterator in collection && !(Symbol.iterator in collection) && !isThenable(collection);

/** Splits results into their values and their errors. */
export const split = (results: object, stopAtError?: boolean): [unknown[], unknown[]] => {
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

/**
 * Returns a function that arranges values in the shape of the collection. It reads a record's keys now, because the
 * record may change while tasks run.
 */
export const shapeOf = (collection: object): ((values: unknown[]) => unknown) => {
  if (Symbol.iterator in collection || isStream(collection)) return (values) => values;
  const keys = Object.keys(collection);
  return (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]]));
};

/**
 * Combines an array, record or iterable of results into one `Result`, with all the values in the same shape. It stops
 * at the first `Err` and returns that error.
 *
 * @example
 * ```ts
 * import { all, ok } from 'failure-core';
 *
 * console.log(all({ item: ok('tea'), count: ok(2) }).unwrap());
 * // { item: 'tea', count: 2 }
 * ```
 */
export function all<C extends Expected<ResultList<C>, ListAdvice<C>>>(
  results: C,
): Result<Values<C>, ErrorOf<Member<C>>>;
export function all(results: object): AnyResult {
  const [values, errors] = split(results, true);
  return errors.length ? err(errors[0]) : ok(shapeOf(results)(values));
}
