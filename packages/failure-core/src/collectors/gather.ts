import { type Member, type Results, shapeOf, split, type Values } from '../base/results/collect.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import { AggregateFail } from './aggregate.ts';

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
  return errors.length ? err(new AggregateFail(errors, { boundary: gather })) : ok(shapeOf(results)(values));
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
