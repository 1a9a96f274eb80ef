/** Where a converted error keeps what it was made from. Registered, so that any copy of us finds it. */
const ORIGINAL = /* @__PURE__ */ Symbol.for('failure.original');

export const setOriginal = (copy: Error, original: unknown): Error =>
  Object.defineProperty(copy, ORIGINAL, { value: original });

/** What a converted error was made from, or the value itself. */
export function originalOf(value: unknown): unknown {
  try {
    return Object.hasOwn(value as object, ORIGINAL) ? (value as Record<symbol, unknown>)[ORIGINAL] : value;
  } catch {
    return value;
  }
}
