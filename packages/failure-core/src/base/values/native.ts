import type { Boundary } from './hooks.ts';
import { hide } from './hide.ts';

/** Makes the stack of a native error start at the caller of `boundary`, on the engines that can do that. */
export const startStackAt = <E extends object>(error: E, boundary: Boundary): E => {
  (Error as { captureStackTrace?(error: object, boundary: Boundary): void }).captureStackTrace?.(
    error,
    boundary,
  );
  return error;
};

/** A native error that is an instance of a failure class, and has yet to be given its fields. */
export const nativeInstance = <F extends Error>(type: { prototype: F }, message: string): F => {
  // Chromium and workerd start the stack with the message that the constructor was given.
  const error = Reflect.construct(Error, [message], type as ErrorConstructor & typeof type) as F;
  // The engine hides the message, but that of a failure is a field like the others.
  delete (error as Partial<Error>).message;
  // Firefox keeps the stack behind a getter of Error.prototype, which that of `Fail` would hide.
  if ('stack' in Error.prototype) startStackAt(error, type);
  return hide(error, 'native', true);
};
