import { err, type ErrorOf, ok, type Result } from 'failure-core/mini';
import {
  type Classes,
  type ClassesArgument,
  hasOnly,
  isPlain,
  type Listed,
  listOf,
  read,
  revive,
  type Mismatch,
  type OnlyIf,
} from 'failure-internal';
import type {
  AnyPlain,
  FromPlainAdvice,
  OnlyIfNot,
  PromiseOf,
  RevivedError,
  ValueIn,
} from './plain-types.ts';

const resultOf = (plain: unknown, classes: Classes): Result<unknown, unknown> => {
  if (hasOnly(plain, ['ok', 'value']) && plain.ok === true) return ok(plain.value);
  if (
    hasOnly(plain, ['ok', 'error']) &&
    plain.ok === false &&
    (typeof plain.error === 'string' || isPlain(plain.error))
  ) {
    return err(revive(plain.error, listOf(classes, plain.error)));
  }
  throw new TypeError('fromPlain expected { ok: true, value } or { ok: false, error }', { cause: plain });
};

/**
 * Converts what `toPlain` returned back to a result. A failure of a listed class comes back as an instance, and any other as a
 * `Fail` with its kind, message and data. The shape of the value and of the data is not checked.
 *
 * @example
 * ```ts
 * import { fromPlain, toPlain } from 'failure-compat/mini';
 * import { defineFail, err } from 'failure-core/mini';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const received = structuredClone(toPlain(err(new NoUser(7)), [NoUser]));
 * console.log(fromPlain(received, [NoUser]).unwrapErr() instanceof NoUser);
 * // true
 * ```
 */
export function fromPlain<
  P extends AnyPlain | Mismatch,
  C extends ClassesArgument = [],
  None extends OnlyIf<P, AnyPlain, None> = [],
>(plain: P, classes?: C, ...none: None): Result<ValueIn<P>, RevivedError<ErrorOf<P>, Listed<C>>>;
/** The same for a promise of the plain form, such as an RPC call. If that rejects, so does this. */
export function fromPlain<
  P extends PromiseOf<AnyPlain, P, FromPlainAdvice>,
  C extends ClassesArgument = [],
  None extends OnlyIfNot<P, AnyPlain, None> = [],
>(
  plain: P,
  classes?: C,
  ...none: None
): Promise<Result<ValueIn<Awaited<P>>, RevivedError<ErrorOf<Awaited<P>>, Listed<C>>>>;
export function fromPlain(plain: AnyPlain | PromiseLike<AnyPlain>, classes: Classes = []): unknown {
  if (typeof read(plain, 'then') !== 'function') return resultOf(plain, classes);
  return Promise.resolve(plain).then((arrived) => resultOf(arrived, classes));
}
