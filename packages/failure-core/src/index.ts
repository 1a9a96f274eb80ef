// `failure-core`: the base, with `AsyncResult`, `Failure`, reports and backtraces.
import { errorToJson } from './base/json/errors.ts';
import { hooks } from './base/reading/hooks.ts';
import { chainLine } from './base/trees/trees.ts';
import { fullObjectText } from './printing/object-text.ts';
import { misuseOf } from './propagation/run-body.ts';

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

export { causes } from './base/chains/chain.ts';
export {
  Backtrace,
  backtraceOf,
  type BacktraceProvider,
  type Frame,
  setBacktraceProvider,
} from './base/stacks/backtrace.ts';
export { _clientView } from './printing/client-view.ts';
export { report } from './printing/report.ts';
export { attempt, attemptAsync, attemptAsyncFn, attemptFn } from './propagation/attempt.ts';
export { bail, ensure, okOr } from './propagation/bail.ts';
export { errMsg, Failure, type Fallible } from './propagation/failure.ts';
export { fallible } from './propagation/fallible.ts';
export { gen, genFn } from './propagation/gen.ts';
export { AggregateFail } from './results/aggregate.ts';
export type { AsyncResult } from './results/async-result-types.ts';
export { andThenAsync, asyncResult, errAsync, okAsync } from './results/async-result.ts';
export { allAsync, type CollectOptions, gatherAsync, partitionAsync } from './results/collect-async.ts';
export { gather, partition } from './results/gather.ts';
export { retry, timeout } from './results/timing.ts';

hooks.json = errorToJson;
hooks.text = fullObjectText;
hooks.chainText = chainLine;
hooks.misuse = misuseOf;
