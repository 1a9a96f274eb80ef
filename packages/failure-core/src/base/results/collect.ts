import { read } from '../values/properties.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from './result-types.ts';
import { err, isResult, ok } from './result.ts';

/** The empty tuple makes TypeScript infer a tuple from an array literal of any length. */
export type Results<C> = readonly [] | Iterable<AnyResult> | Record<keyof C, AnyResult>;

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

/** Whether a collection can be read only by `for await`. An `AsyncResult` can too, but is no collection. */
export const isStream = (collection: object): collection is AsyncIterable<unknown> =>
  Symbol.asyncIterator in collection && !(Symbol.iterator in collection) && !isThenable(collection);

/** The values and the errors of some results. */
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

/** A function that puts values into the shape of a collection, as that is now. A record may change while tasks run. */
export const shapeOf = (collection: object): ((values: unknown[]) => unknown) => {
  if (Symbol.iterator in collection || isStream(collection)) return (values) => values;
  const keys = Object.keys(collection);
  return (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]]));
};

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
  return errors.length ? err(errors[0]) : ok(shapeOf(results)(values));
}
