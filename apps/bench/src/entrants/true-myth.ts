import { err, ok, type Result } from 'true-myth/result';
import type { Cases } from '../workloads.ts';

const step = (n: number): Result<number, string> => (n < 0 ? err('negative') : ok(n + 1));
const addOne = (n: number) => n + 1;
const read = (result: Result<number, string>) => (result.isOk ? result.value : result.error);

// It has no generator form.
export const cases: Cases = {
  return: {
    'true-myth': {
      run(n: number) {
        const first = step(n);
        if (first.isErr) return first;
        const second = step(first.value);
        return second.isErr ? second : step(second.value);
      },
      read,
    },
  },
  chain: {
    'true-myth': { run: (n: number) => ok<number, string>(n).andThen(step).andThen(step).map(addOne), read },
  },
};
