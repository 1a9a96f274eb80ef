import type { ErrorOf, ValueOf } from 'failure-core';
import type { Classes, ClassesArgument, Listed, Mismatch, OnlyIf } from 'failure-internal';
import type { OnlyIfNot, PlainResult, PromiseOf, SentError, ToPlainAdvice } from '../base/plain-types.ts';
import { type AnyResult, plainError, plainResult } from '../base/send.ts';
import { raise } from '../native/raise.ts';
import { redirectIn } from '../native/signals.ts';

/**
 * Converts a result to plain data, for Workers RPC, a Workflow step, `postMessage`, a server action or tRPC. Listing a
 * class in `classes` makes its message and data public. A string or plain object is sent as it is, and any other error
 * is thrown, as by `raise`.
 */
export function toPlain<
  R extends AnyResult | Mismatch,
  C extends ClassesArgument = [],
  None extends OnlyIf<R, AnyResult, None> = [],
>(result: R, classes?: C, ...none: None): PlainResult<ValueOf<R>, SentError<ErrorOf<R>, Listed<C>>>;
/** The same for a promise of a result. It rejects with an error that must not be sent. */
export function toPlain<
  R extends PromiseOf<AnyResult, R, ToPlainAdvice>,
  C extends ClassesArgument = [],
  None extends OnlyIfNot<R, AnyResult, None> = [],
>(
  result: R,
  classes?: C,
  ...none: None
): Promise<PlainResult<ValueOf<Awaited<R>>, SentError<ErrorOf<Awaited<R>>, Listed<C>>>>;
export function toPlain(result: AnyResult | PromiseLike<AnyResult>, classes: Classes = []): unknown {
  // A mapper may have wrapped a framework's redirect in a listed failure. That still has to reach the framework.
  return plainResult(
    result,
    (error) => (redirectIn(error) ? undefined : plainError(error, classes)) ?? raise(error),
  );
}
