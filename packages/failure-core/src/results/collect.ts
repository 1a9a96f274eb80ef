import { AggregateFail } from '../failures/aggregate.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from './result-types.ts';
import { err, ok } from './result.ts';

/** The empty tuple makes TypeScript infer a tuple from an array literal of any length. */
type Results<C> = readonly [] | Iterable<AnyResult> | Record<keyof C, AnyResult>;

type Member<C> = C extends Iterable<infer R> ? R : C[keyof C];

/** The values in the shape of the input: a tuple, a record, or an array for any other iterable. */
type Values<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ValueOf<C[K]> }
  : C extends Iterable<infer R>
    ? ValueOf<R>[]
    : { -readonly [K in keyof C]: ValueOf<C[K]> };

const split = (results: object, stopAtError?: boolean): [unknown[], unknown[]] => {
  const values = [];
  const errors = [];
  for (const result of (Symbol.iterator in results
    ? results
    : Object.values(results)) as Iterable<AnyResult>) {
    // The method and not the `ok` property, so that a forgotten `await` is a TypeError.
    if (result.isOk()) {
      values.push(result.value);
    } else {
      errors.push(result.error);
      if (stopAtError) break;
    }
  }
  return [values, errors];
};

const inShapeOf = (results: object, values: unknown[]): unknown =>
  Symbol.iterator in results
    ? values
    : Object.fromEntries(Object.keys(results).map((key, index) => [key, values[index]]));

/** Every value of a tuple, record or iterable of results, or the first error. It reads no further. */
export function all<C extends Results<C>>(results: C): Result<Values<C>, ErrorOf<Member<C>>>;
export function all(results: object): AnyResult {
  const [values, errors] = split(results, true);
  return errors.length ? err(errors[0]) : ok(inShapeOf(results, values));
}

/** As `all`, but it reads every result and fails with an `AggregateFail` of every error. */
export function gather<C extends Results<C>>(
  results: C,
): Result<Values<C>, AggregateFail<ErrorOf<Member<C>>>>;
export function gather(results: object): AnyResult {
  const [values, errors] = split(results);
  return errors.length
    ? err(new AggregateFail(errors, { boundary: gather }))
    : ok(inShapeOf(results, values));
}

/** Sorts results into `[values, errors]`, each in order, for work that goes on despite failures. */
export function partition<C extends Results<C>>(results: C): [ValueOf<Member<C>>[], ErrorOf<Member<C>>[]];
export function partition(results: object): [unknown[], unknown[]] {
  return split(results);
}
