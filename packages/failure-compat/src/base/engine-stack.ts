import { isNative, isNativeFailure } from 'failure-internal';

/** Whether the engine has written the stack of an error. */
export const hasEngineStack = (value: unknown): boolean => isNative(value) || isNativeFailure(value);
