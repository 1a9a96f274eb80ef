/** Any value, seen as something whose properties may be read. The read itself may throw. */
export type Readable = Record<string, unknown> | null | undefined;

/** Reads a property of any value. A getter or proxy that throws counts as `undefined`. */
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

/**
 * The `name` of any value, if it is a string. It does not use `read`, because every new context calls this, and V8 is
 * faster when the key is a constant.
 */
export const nameOf = (value: unknown): string | undefined => {
  try {
    const name = (value as Readable)?.name;
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
};
