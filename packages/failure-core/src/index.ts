export { causes, chain, rootCause } from './chains/chain.ts';
export { downcastRef } from './chains/downcast.ts';
export { findCause } from './chains/find-cause.ts';
export { AggregateFail } from './failures/aggregate.ts';
export {
  defineEnum,
  defineFail,
  type DefineOptions,
  type EnumClass,
  type FailClass,
  type Variant,
  type Variants,
} from './failures/define.ts';
export { Context, Fail, type FailOptions, isFail } from './failures/fail.ts';
export type { InContext, Without } from './failures/kind-types.ts';
export { matchError, withoutContext } from './failures/match.ts';
export {
  Backtrace,
  backtraceOf,
  type BacktraceProvider,
  type Frame,
  setBacktraceProvider,
} from './printing/backtrace.ts';
export { _clientView } from './printing/client-view.ts';
export { formatChain } from './printing/format-chain.ts';
export { report } from './printing/report.ts';
export { attempt, attemptAsync, attemptAsyncFn, attemptFn } from './propagation/attempt.ts';
export { bail, ensure, okOr } from './propagation/bail.ts';
export { errMsg, Failure, type Fallible } from './propagation/failure.ts';
export { fallible } from './propagation/fallible.ts';
export { gen, genFn } from './propagation/gen.ts';
export type { AsyncResult } from './results/async-result-types.ts';
export { andThenAsync, asyncResult, errAsync, okAsync } from './results/async-result.ts';
export { allAsync, type CollectOptions, gatherAsync, partitionAsync } from './results/collect-async.ts';
export { all, gather, partition } from './results/collect.ts';
export type { Err, ErrorOf, Exit, Ok, Result, ValueOf } from './results/result-types.ts';
export { err, isResult, ok } from './results/result.ts';
