import { hide } from './hide.ts';
import type { Boundary } from './hooks.ts';

/** What V8 adds to `Error`. Other engines have copied it, but not in all their versions. */
interface Engine {
  captureStackTrace?(error: object, boundary: Boundary): void;
  stackTraceLimit?: number;
}

/** Makes the stack of a native error start at the caller of `boundary`, on the engines that can do that. */
export const startStackAt = <E extends object>(error: E, boundary: Boundary): E => {
  (Error as Engine).captureStackTrace?.(error, boundary);
  return error;
};

/**
 * A native error that is an instance of a failure class, and has yet to be given its fields. A caller that will call
 * `startStackAt` says so, because capturing a stack is most of an error's cost, and this one would be replaced.
 */
export const nativeInstance = <F extends Error>(
  type: { prototype: F },
  message: string,
  willReplaceStack?: unknown,
): F => {
  const limit = willReplaceStack && (Error as Engine).captureStackTrace && (Error as Engine).stackTraceLimit;
  if (limit) Reflect.set(Error, 'stackTraceLimit', 0);
  // Chromium and workerd start the stack with the message that the constructor was given.
  const error = Reflect.construct(Error, [message], type as ErrorConstructor & typeof type) as F;
  if (limit) Reflect.set(Error, 'stackTraceLimit', limit);
  // The engine hides the message, but that of a failure is a field like the others.
  delete (error as Partial<Error>).message;
  // Firefox keeps the stack behind a getter of Error.prototype, which that of `Fail` would hide.
  if ('stack' in Error.prototype) startStackAt(error, type);
  return hide(error, 'native', true);
};
