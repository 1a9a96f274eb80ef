import type { AnyResult } from '../results/result-types.ts';
import { isResult } from '../results/result.ts';

/** Throws unless a value is a number of milliseconds. */
export const checkTime = (name: string, ms: unknown): void => {
  if (typeof ms !== 'number' || !(ms >= 0))
    throw new RangeError(`${name} must be 0 or more milliseconds, but is ${String(ms)}`);
};

/** Throws unless a value is a whole number from 1, or `Infinity`. */
export const checkCount = (name: string, count: number): void => {
  if (!(count >= 1) || Math.floor(count) !== count) {
    throw new RangeError(`${name} must be a whole number from 1, or Infinity, but is ${String(count)}`);
  }
};

/** Returns the result of a task. Any other value is a bug, and must not be taken for an `Err`. */
export const checkedResult = (outcome: unknown): AnyResult => {
  if (isResult(outcome)) return outcome;
  throw new TypeError('the task must return a Result: wrap a plain promise in attemptAsync');
};
