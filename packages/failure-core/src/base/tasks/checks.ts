import type { AnyResult } from '../results/result-types.ts';
import { isResult } from '../results/result.ts';

/** Throws unless a value is a number of milliseconds. */
export const checkTime = (name: string, ms: unknown): void => {
  if (typeof ms !== 'number' || !(ms >= 0))
    throw new RangeError(`${name} is ${String(ms)}: give milliseconds from 0`);
};

/** Throws unless a value is a whole number from 1, or `Infinity`. */
export const checkCount = (name: string, count: number): void => {
  if (!(count >= 1) || Math.floor(count) !== count) {
    throw new RangeError(`${name} is ${String(count)}: give a whole number from 1, or Infinity`);
  }
};

/** What a task gave, which must not pass for an `Err` if it is no result. */
export const checkedResult = (outcome: unknown): AnyResult => {
  if (isResult(outcome)) return outcome;
  throw new TypeError('the task gave no result: wrap a plain promise in attemptAsync');
};
