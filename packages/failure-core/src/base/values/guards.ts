import { read, type Readable } from './properties.ts';
import { CONTEXT, FAIL, FAILURE, roleOf } from './protocol.ts';

/** Whether a value is an object other than a function. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** `isFail`, for code that lies below the `Fail` class. */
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

/** Whether a value is an error but not a failure, and so may hold whatever another library put in it. */
export const isNative = (value: unknown): boolean => isError(value) && !hasFailRole(value);

/**
 * Whether a value is a failure that is also a native error, as `native: true` makes it. It does not use `read`, because
 * every new context calls this, and V8 is faster when the key is a constant.
 */
export const isNativeFailure = (value: unknown): boolean => {
  try {
    return (value as Readable)?.native === true && hasFailRole(value);
  } catch {
    return false;
  }
};

/**
 * Whether a failure is one that this library made of a message or a thrown value. Its kind is 'Failure', which a user's
 * class or variant may be called too, so the test is that it is an instance of `Fail` itself.
 */
export const isUntyped = (value: unknown): boolean =>
  hasFailRole(value) &&
  read(value, 'kind') === 'Failure' &&
  Object.hasOwn(Object.getPrototypeOf(value) as object, '~role');

/** Whether a value is a `Map` or a `Set`. The tag is the same in every realm, where the class is not. */
export const isCollection = (value: object): value is Map<unknown, unknown> | Set<unknown> =>
  'size' in value && /^\[object (?:Map|Set)\]/.test({}.toString.call(value));

/** Whether a value is an object literal or has no prototype, in any realm. */
export const isPlain = (value: unknown): boolean =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
