import { Err, Ok, type Result } from 'ts-results-es';
import type { Cases } from '../workloads.ts';

const step = (n: number): Result<number, string> => (n < 0 ? new Err('negative') : new Ok(n + 1));
const addOne = (n: number) => n + 1;
const read = (result: Result<number, string>) => (result.isOk() ? result.value : result.error);

// It has no generator form.
export const cases: Cases = {
  return: {
    'ts-results-es': {
      run(n: number) {
        const first = step(n);
        if (first.isErr()) return first;
        const second = step(first.value);
        return second.isErr() ? second : step(second.value);
      },
      read,
    },
  },
  chain: { 'ts-results-es': { run: (n: number) => new Ok(n).andThen(step).andThen(step).map(addOne), read } },
};
