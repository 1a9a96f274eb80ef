/** Any value, seen as something whose properties may be read. The read itself may throw. */
export type Readable = Record<string, unknown> | null | undefined;

/** Reads a property of any value. A getter or proxy that throws gives `undefined`. */
export const read = (value: unknown, key: string): unknown => {
  try {
    return (value as Readable)?.[key];
  } catch {
    return undefined;
  }
};

/** A property of any value, if it is a string. */
export const readText = (value: unknown, key: string): string | undefined => {
  const text = read(value, key);
  return typeof text === 'string' ? text : undefined;
};

/** The `name` of any value, if it is a string. Every context asks, and V8 is faster with a fixed key. */
export const nameOf = (value: unknown): string | undefined => {
  try {
    const name = (value as Readable)?.name;
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
};

/**
 * Sets a property that equality, cloning and printing pass over, even above a frozen prototype. A frozen
 * target is left as it is.
 */
export const hide = <T>(target: T, key: string, value: unknown): T => {
  Reflect.defineProperty(target as object, key, { value, writable: true, configurable: true });
  return target;
};

const OWN_STACK = {
  get(this: object): unknown {
    return Reflect.get(Object.getPrototypeOf(this) as object, 'stack', this);
  },
  set(this: object, value: unknown) {
    hide(this, 'stack', value);
  },
  configurable: true,
};

/** Node takes a rejection for an error only if `stack` is its own property. This one is still lazy. */
export const ownStack = (failure: object): void => {
  if (!Object.hasOwn(failure, 'stack')) Reflect.defineProperty(failure, 'stack', OWN_STACK);
};
