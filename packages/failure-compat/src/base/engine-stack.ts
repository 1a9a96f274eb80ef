import { isNative, isNativeFailure } from 'failure-internal';

/** Whether an error ran the native constructor, and so has a stack from the engine. */
export const hasEngineStack = (value: unknown): boolean => isNative(value) || isNativeFailure(value);
