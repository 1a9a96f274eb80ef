// `failure-web/mini`: `failure-core/mini`, and errors over HTTP. It does nothing as it loads.
export {
  all,
  attempt,
  attemptAsync,
  bail,
  Cancelled,
  chain,
  Context,
  defineEnum,
  defineFail,
  downcastRef,
  ensure,
  err,
  Fail,
  findCause,
  formatChain,
  gen,
  genFn,
  inContext,
  isFail,
  isResult,
  matchError,
  ok,
  okOr,
  retry,
  rootCause,
  TimedOut,
  timeout,
  withoutContext,
} from 'failure-core/mini';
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
} from 'failure-core/mini';
export { BadResponse, HttpError, NoResponse } from './base/failures.ts';
export { readJson } from './base/read-json.ts';
export { isTransient } from './base/transient.ts';
export { fromResponse } from './base/from-response.ts';
export type { ProblemResponse, ResponseOptions } from './base/response-types.ts';
export { toResponse } from './base/to-response.ts';
