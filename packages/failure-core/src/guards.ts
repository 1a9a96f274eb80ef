import type { Fail } from './fail.ts';
import { read } from './properties.ts';
import type { Result } from './result-types.ts';
import { CONTEXT, FAIL, FAILURE, RESULT, roleOf } from './role.ts';

/** Whether a value is a failure, even one made in another realm or by another copy of this package. */
export const isFail = (value: unknown): value is Fail =>
  roleOf(value) === FAIL || roleOf(value) === FAILURE || roleOf(value) === CONTEXT;

/** Whether a value is an `Ok` or an `Err`, even one made by another copy of this package. */
export const isResult = (value: unknown): value is Result<unknown, unknown> => roleOf(value) === RESULT;

/** A clone of a `Context` has lost its prototype, so there the kind decides. */
export const isContext = (value: unknown): boolean =>
  roleOf(value) ? roleOf(value) === CONTEXT : read(value, 'kind') === 'Context';

/** Whether a value is a failure or a native error, from any realm. */
export const isError = (value: unknown): value is Error => {
  try {
    return value instanceof Error || isFail(value) || {}.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
};
