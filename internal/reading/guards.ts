import { read } from './properties.ts';
import { CONTEXT, FAIL, FAILURE, roleOf } from './protocol.ts';

/** Whether a value is an object other than a function. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The core's `isFail`, for code that cannot import the `Fail` class. */
export const hasFailRole = (value: unknown): boolean => {
  const role = roleOf(value);
  return role === FAIL || role === FAILURE || role === CONTEXT;
};

/**
 * Whether a value is a `Context`. A structured clone of one has lost its prototype, so it is recognised by its kind.
 */
export const isContext = (value: unknown): boolean => {
  const role = roleOf(value);
  return role ? role === CONTEXT : read(value, 'kind') === 'Context';
};

/** Whether a value is a failure or a native error, from any realm. */
export const isError = (value: unknown): value is Error => {
  try {
    return value instanceof Error || hasFailRole(value) || {}.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
};

/** Whether a value is an error that is no failure, and so may hold whatever another library put in it. */
export const isNative = (value: unknown): boolean => isError(value) && !hasFailRole(value);

/** Whether a value is an object literal or has no prototype, in any realm. */
export const isPlain = (value: unknown): boolean =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
