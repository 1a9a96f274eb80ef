// Keeps an output finite, and in step with the size of its input: it cuts cycles, and repeats of shared objects.
// The state is in the module and not in a parameter, because a user's `toJSON` may call back into the library.

/** An object that is met again is written again, until the output has about this many characters. */
const REPEAT_BUDGET = 100_000;
/** `JSON.stringify` recurses, and on Node its stack ends a little deeper than this. */
export const MAX_DEPTH = 2000;

/** The output that is being written. */
export const output: {
  /** The objects that are being written, outermost first. */
  readonly open: unknown[];
  /** What nested `toJSON` calls may share until the output ends. */
  shared?: unknown;
} = { open: [] };
/** About how many characters have been written. */
let written = 0;
/** The objects that have been written since the budget ran out. */
let met: Set<unknown> | undefined;

/** Counts characters towards the budget. */
export const countText = (length: number): void => {
  if (output.open.length) written += length;
};

/** Whether the output is so long that it no longer repeats what it has written. */
export const isOverBudget = (): boolean => written > REPEAT_BUDGET;

/** What `write` makes of an object, or a marker in its place. It never throws. */
export const visit = <T>(value: object, write: () => T): T | string => {
  const { open } = output;
  if (open.length === MAX_DEPTH) return '[unprintable]';
  if (open.includes(value)) return '[circular]';
  if (met?.has(value)) return '[repeated]';
  if (isOverBudget()) (met ??= new Set()).add(value);
  open.push(value);
  try {
    return write();
  } catch {
    return '[unprintable]';
  } finally {
    open.pop();
    if (!open.length) {
      written = 0;
      met = output.shared = undefined;
    }
  }
};

/** Runs several writes as one output, so that what they share is not repeated without limit. */
export const asOneOutput = <T>(write: () => T[]): (T | string)[] => {
  const parts = visit({}, write);
  return typeof parts === 'string' ? [parts] : parts;
};
