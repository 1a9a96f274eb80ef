// `failure-core`: the base, with `AsyncResult`, `Failure`, reports and backtraces.
import { errorToJson } from './reports/error-json.ts';
import { hooks } from './base/values/hooks.ts';
import { chainLine } from './reports/trees.ts';
import { fullObjectText } from './reports/object-text.ts';

export {
  all,
  Cancelled,
  chain,
  Context,
  defineEnum,
  defineFail,
  downcastRef,
  err,
  Fail,
  findCause,
  formatChain,
  inContext,
  isFail,
  isResult,
  matchError,
  ok,
  rootCause,
  TimedOut,
  withoutContext,
} from './mini.ts';
export type {
  DefineOptions,
  EnumClass,
  Err,
  ErrorOf,
  Exit,
  FailClass,
  FailOptions,
  InContext,
  Ok,
  Result,
  RetryOptions,
  ValueOf,
  Variant,
  Variants,
  Without,
} from './mini.ts';

export { causes } from './reports/causes.ts';
export {
  Backtrace,
  backtraceOf,
  type BacktraceProvider,
  type Frame,
  setBacktraceProvider,
} from './backtraces/backtrace.ts';
export { _clientView } from './reports/client-view.ts';
export { report } from './reports/report.ts';
export { attempt, attemptAsync, attemptAsyncFn, attemptFn } from './propagation/attempt.ts';
export { bail, ensure, okOr } from './propagation/bail.ts';
export { errMsg, Failure, type Fallible } from './erased/failure.ts';
export { fallible } from './propagation/fallible.ts';
export { gen, genFn } from './propagation/gen.ts';
export { AggregateFail } from './collectors/aggregate.ts';
export type { AsyncResult } from './async/async-result-types.ts';
export { andThenAsync, asyncResult, errAsync, okAsync } from './async/async-result.ts';
export { allAsync, type CollectOptions, gatherAsync, partitionAsync } from './collectors/collect-async.ts';
export { gather, partition } from './collectors/gather.ts';
export { retry, timeout } from './async/tasks.ts';

/** @internal */
export * from './shared.ts';

hooks.json = errorToJson;
hooks.text = fullObjectText;
hooks.chainText = chainLine;
