import { isFail } from 'failure-core';
import { hide, isError, readText } from 'failure-internal';

export const NATIVE_TYPES = [
  'Error',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
  'AggregateError',
  'SuppressedError',
  'DOMException',
];

/**
 * Properties of an error that are never copied as fields, because they are handled separately or belong to this
 * library.
 */
export const RESERVED_FIELDS = ['name', 'message', 'stack', 'backtrace', 'wrapped', '~role'];

/** The built-in type that an error is or extends. Names tell, since `instanceof` fails across realms. */
export function nativeTypeOf(error: unknown): string {
  try {
    let prototype: unknown = Object.getPrototypeOf(error);
    for (let depth = 0; prototype && depth < 100; depth++) {
      const name = readText(prototype.constructor, 'name') ?? '';
      if (NATIVE_TYPES.includes(name)) return name;
      prototype = Object.getPrototypeOf(prototype);
    }
  } catch {
    // A proxy that hides its prototype is a plain Error to us.
  }
  return 'Error';
}

/** Properties that a built-in type keeps out of `Object.keys`. */
export function hiddenKeysOf(type: string): string[] {
  if (type === 'AggregateError') return ['cause', 'errors'];
  return type === 'SuppressedError' ? ['cause', 'error', 'suppressed'] : ['cause'];
}

/** By name, since compilers that lower `using` throw a plain `Error` that is called this. */
export function isSuppressed(value: unknown): boolean {
  return isError(value) && !isFail(value) && readText(value, 'name') === 'SuppressedError';
}

/** The own enumerable keys of any value. */
export function keysOf(value: unknown): string[] {
  try {
    return Object.keys(value as object);
  } catch {
    return [];
  }
}

/** Adds a property without running a setter, such as that of `__proto__`. */
export function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true, enumerable: true });
}

type Constructor = new (...args: unknown[]) => Error;

function construct(type: string, name: string, message: string): Error {
  const Type = (globalThis as unknown as Record<string, Constructor | undefined>)[type];
  if (!Type) return new Error(message);
  if (type === 'AggregateError') return new Type([], message);
  if (type === 'SuppressedError') return new Type(undefined, undefined, message);
  return type === 'DOMException' ? new Type(message, name) : new Type(message);
}

/** Runs a function while the engine records at most so many frames, where it has such a limit. */
export function withStackLimit<T>(limit: number, run: () => T): T {
  const usual: unknown = Reflect.get(Error, 'stackTraceLimit');
  const isSet = usual !== undefined && Reflect.set(Error, 'stackTraceLimit', limit);
  try {
    return run();
  } finally {
    if (isSet) Reflect.set(Error, 'stackTraceLimit', usual);
  }
}

/** A real error of one of NATIVE_TYPES, or an `Error` where the runtime lacks that type. */
export function createNative(type: string, name: string, message: string, stack: string | undefined): Error {
  // The frames of this call would be replaced at once, and recording them is most of an error's cost.
  const error = withStackLimit(0, () => construct(type, name, message));
  if (error.name !== name) hide(error, 'name', name);
  const text = stack ?? Error.prototype.toString.call(error);
  // Assignment goes through V8's own accessor, which is where structuredClone looks.
  if (!Reflect.set(error, 'stack', text)) hide(error, 'stack', text);
  return error;
}
