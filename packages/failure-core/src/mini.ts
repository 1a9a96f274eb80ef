// `failure-core/mini`: the base, which does nothing as it loads. The full entry adds to it.
export { chain, rootCause } from './base/chains/chain.ts';
export { downcastRef } from './base/chains/downcast.ts';
export { findCause } from './base/chains/find-cause.ts';
export {
  defineEnum,
  defineFail,
  type DefineOptions,
  type EnumClass,
  type FailClass,
  type Variant,
  type Variants,
} from './base/failures/define.ts';
export { Context, Fail, type FailOptions, isFail } from './base/failures/fail.ts';
export type { InContext, Without } from './base/failures/kind-types.ts';
export { matchError, withoutContext } from './base/failures/match.ts';
export { attempt, attemptAsync } from './base/results/attempt.ts';
export { bail, ensure, okOr } from './base/results/bail.ts';
export { gen, genFn } from './base/results/gen.ts';
export { inContext } from './base/results/in-context.ts';
export { all } from './base/results/collect.ts';
export type { Err, ErrorOf, Exit, Ok, Result, ValueOf } from './base/results/result-types.ts';
export { err, isResult, ok } from './base/results/result.ts';
export { formatChain } from './base/text/format-chain.ts';
export { Cancelled, TimedOut } from './base/tasks/failures.ts';
export { retry, type RetryOptions } from './base/tasks/retry.ts';
export { timeout } from './base/tasks/timeout.ts';

/** @internal */
export * from './base/shared.ts';
