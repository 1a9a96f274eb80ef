import { startStackAt } from '../values/native.ts';
import { isNativeFailure } from '../values/guards.ts';
import type { FailOptions } from './fail.ts';

export type Wrapper = new (...args: [...unknown[], FailOptions]) => { data?: unknown; cause?: unknown };

/** Creates a failure with a cause, for `wrapErr`. It sets the cause even if the constructor ignores it. */
export const wrap = (type: Wrapper, data: unknown[], options: FailOptions & { boundary: object }): object => {
  let failure = new type(...data, options);
  // The data was left out, so the class treated the options as its data.
  if (failure.data === options) failure = new type(undefined, options);
  if (failure.cause === undefined && options.cause !== undefined)
    Reflect.set(failure, 'cause', options.cause);
  return isNativeFailure(failure) ? startStackAt(failure, options.boundary) : failure;
};
