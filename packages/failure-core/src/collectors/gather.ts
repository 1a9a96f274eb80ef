import {
  type ListAdvice,
  type Member,
  type ResultList,
  shapeOf,
  split,
  type Values,
} from '../base/results/collect.ts';
import type { AnyResult, ErrorOf, Result, ValueOf } from '../base/results/result-types.ts';
import { err, ok } from '../base/results/result.ts';
import type { Expected } from '../base/values/advice.ts';
import { AggregateFail } from './aggregate.ts';

/**
 * Like `all`, but reads every result, and fails with an `AggregateFail` of all the errors.
 *
 * @example
 * ```ts
 * import { bail, formatChain, gather, ok } from 'failure-core';
 *
 * console.log(formatChain(gather([bail('no name'), ok(1), bail('no age')]).unwrapErr()));
 * // 2 failures [no name; no age]
 * ```
 */
export function gather<C extends Expected<ResultList<C>, ListAdvice<C>>>(
  results: C,
): Result<Values<C>, AggregateFail<ErrorOf<Member<C>>>>;
export function gather(results: object): AnyResult {
  const [values, errors] = split(results);
  return errors.length ? err(new AggregateFail(errors, { boundary: gather })) : ok(shapeOf(results)(values));
}

/**
 * Splits results into `[values, errors]`, each in input order, for work that continues despite errors.
 *
 * @from failure-core
 */
export function partition<C extends Expected<ResultList<C>, ListAdvice<C>>>(
  results: C,
): [ValueOf<Member<C>>[], ErrorOf<Member<C>>[]];
export function partition(results: object): [unknown[], unknown[]] {
  return split(results);
}
