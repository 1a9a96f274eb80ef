import { type AsyncResult, asyncResult, type ErrorOf, isResult, type Result } from 'failure-core';
import type { Classes, ClassesArgument, Listed, Mismatch, OnlyIf } from 'failure-internal';
import { fromPlain as open } from '../base/from-plain.ts';
import type {
  AnyPlain,
  FromPlainAdvice,
  OnlyIfNot,
  PromiseOf,
  RevivedError,
  ValueIn,
} from '../base/plain-types.ts';

/**
 * Converts what `toPlain` returned back to a result. A failure of a listed class comes back as an instance, and any other as a
 * `Fail` with its kind, message and data. The shape of the value and of the data is not checked.
 */
export function fromPlain<
  P extends AnyPlain | Mismatch,
  C extends ClassesArgument = [],
  None extends OnlyIf<P, AnyPlain, None> = [],
>(plain: P, classes?: C, ...none: None): Result<ValueIn<P>, RevivedError<ErrorOf<P>, Listed<C>>>;
/** The same for a promise of the plain form, such as an RPC call. If that rejects, so does the `AsyncResult`. */
export function fromPlain<
  P extends PromiseOf<AnyPlain, P, FromPlainAdvice>,
  C extends ClassesArgument = [],
  None extends OnlyIfNot<P, AnyPlain, None> = [],
>(
  plain: P,
  classes?: C,
  ...none: None
): AsyncResult<ValueIn<Awaited<P>>, RevivedError<ErrorOf<Awaited<P>>, Listed<C>>>;
export function fromPlain(plain: AnyPlain | PromiseLike<AnyPlain>, classes: Classes = []): unknown {
  const opened = open(plain as AnyPlain, classes);
  return isResult(opened) ? opened : asyncResult(opened);
}
