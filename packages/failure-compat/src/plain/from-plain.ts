import { type AsyncResult, asyncResult, err, type ErrorOf, Fail, ok, type Result } from 'failure-core';
import { isPlain } from 'failure-internal';
import { instanceName, variantsOf } from '../native/classes.ts';
import type { Classes, Listed, Revived } from './plain-types.ts';

/** JSON drops a `value` that is `undefined`. */
type AnyPlain =
  { readonly ok: true; readonly value?: unknown } | { readonly ok: false; readonly error: unknown };

type ValueIn<P> = P extends { readonly ok: true }
  ? 'value' extends keyof P
    ? P['value']
    : undefined
  : never;

type Fields = Record<string, unknown>;

const hasOnly = (value: unknown, keys: string[]): value is Fields =>
  isPlain(value) && Object.keys(value as object).every((key) => keys.includes(key));

function revive(error: unknown, classes: Classes): unknown {
  if (!hasOnly(error, ['name', 'kind', 'message', 'data'])) return error;
  const { name, kind, message, data } = error;
  if (![name, kind, message].every((text) => typeof text === 'string')) return error;
  const type = classes
    .flatMap((listed) => [...variantsOf(listed), listed])
    .find((one) => instanceName(one) === name);
  // No constructor runs: the message is the sender's, and no display function meets unchecked data.
  return Object.assign(Object.create((type ?? Fail).prototype as object), { name, kind, message, data });
}

function resultOf(plain: unknown, classes: Classes): Result<unknown, unknown> {
  if (hasOnly(plain, ['ok', 'value']) && plain.ok === true) return ok(plain.value);
  if (
    hasOnly(plain, ['ok', 'error']) &&
    plain.ok === false &&
    (typeof plain.error === 'string' || isPlain(plain.error))
  ) {
    return err(revive(plain.error, classes));
  }
  throw new TypeError('fromPlain expected { ok: true, value } or { ok: false, error }', { cause: plain });
}

/**
 * The result that `toPlain` was given. A failure of a listed class comes back as an instance, and any other as a
 * `Fail` with its kind, message and data. The shape of the value and of the data is not checked.
 *
 * @example
 * ```ts
 * import { fromPlain, toPlain } from 'failure-compat';
 * import { defineFail, err } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const received = structuredClone(toPlain(err(new NoUser(7)), [NoUser]));
 * console.log(fromPlain(received, [NoUser]).unwrapErr() instanceof NoUser);
 * // true
 * ```
 */
export function fromPlain<P extends AnyPlain, C extends Classes = []>(
  plain: P,
  classes?: C,
): Result<ValueIn<P>, Revived<ErrorOf<P>, Listed<C>>>;
/** The same for a promise of the plain form, such as an RPC call. If that rejects, so does the `AsyncResult`. */
export function fromPlain<P extends PromiseLike<AnyPlain>, C extends Classes = []>(
  plain: P,
  classes?: C,
): AsyncResult<ValueIn<Awaited<P>>, Revived<ErrorOf<Awaited<P>>, Listed<C>>>;
export function fromPlain(plain: AnyPlain | PromiseLike<AnyPlain>, classes: Classes = []): unknown {
  const isPending = typeof (plain as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  if (!isPending) return resultOf(plain, classes);
  return asyncResult(Promise.resolve(plain).then((arrived) => resultOf(arrived, classes)));
}
