import { isObject } from 'failure-internal';

/**
 * The key under which a converted error keeps its original. It is a registered symbol, so that every copy of this
 * package finds it.
 */
const ORIGINAL = /* @__PURE__ */ Symbol.for('failure.original');

export const setOriginal = (copy: Error, original: unknown): Error =>
  Object.defineProperty(copy, ORIGINAL, { value: original });

/** What a converted error was made from, or the value itself. */
export function originalOf(value: unknown): unknown {
  try {
    return isObject(value) && Object.hasOwn(value, ORIGINAL)
      ? (value as Record<symbol, unknown>)[ORIGINAL]
      : value;
  } catch {
    return value;
  }
}
