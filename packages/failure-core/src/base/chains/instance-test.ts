/** A class, or an enum from `defineEnum`, whose instances are `T`. */
export type Class<T> = abstract new (...args: never) => T;

/** `instanceof` as a function. It does not throw, even for a revoked proxy. */
export const instanceTest = (type: Class<unknown>) => (value: unknown) => {
  try {
    return value instanceof type;
  } catch {
    return false;
  }
};
