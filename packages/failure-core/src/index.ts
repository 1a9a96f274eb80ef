export { AggregateFail } from './aggregate.ts';
export type { AsyncResult } from './async-result-types.ts';
export { asyncResult } from './async-result.ts';
export { attempt, attemptAsync } from './attempt.ts';
export {
  Backtrace,
  backtraceOf,
  type BacktraceProvider,
  type Frame,
  setBacktraceProvider,
} from './backtrace.ts';
export { bail, ensure, okOr } from './bail.ts';
export { causes, chain, rootCause } from './chain.ts';
export { all, gather, partition } from './collect.ts';
export {
  defineEnum,
  defineFail,
  type DefineOptions,
  type EnumClass,
  type FailClass,
  type Variants,
} from './define.ts';
export { downcastRef, findCause } from './downcast.ts';
export { Context, Fail, type FailOptions } from './fail.ts';
export { errMsg, Failure, type Fallible } from './failure.ts';
export { formatChain } from './format-chain.ts';
export { fallible, gen, genFn } from './gen.ts';
export { isFail, isResult } from './guards.ts';
export { matchError } from './match.ts';
export { report } from './report.ts';
export type { Err, ErrorOf, Exit, Ok, Result, ValueOf } from './result-types.ts';
export { err, ok } from './result.ts';
