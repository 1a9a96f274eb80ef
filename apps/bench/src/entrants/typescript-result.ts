import { Result } from 'typescript-result';
import { type Cases, explainAs, lastCause } from '../workloads.ts';

const step = (n: number): Result<number, string> => (n < 0 ? Result.error('negative') : Result.ok(n + 1));
const stepLater = async (n: number) => step(n);
const addOne = (n: number) => n + 1;
const read = (result: Result<number, string>) => (result.ok ? result.value : result.error);

function* steps(n: number) {
  return yield* step(yield* step(yield* step(n)));
}
async function* stepsLater(n: number) {
  return yield* await stepLater(yield* await stepLater(yield* await stepLater(n)));
}
async function* leaf(n: number) {
  return yield* await stepLater(n);
}
const call = (n: number) => Result.gen(leaf(n));
const [inFirst, inSecond, inThird] = [
  explainAs('first call'),
  explainAs('second call'),
  explainAs('third call'),
];
async function* service(n: number) {
  const first = yield* (await call(n)).mapError(inFirst);
  const second = yield* (await call(first)).mapError(inSecond);
  return yield* (await call(second)).mapError(inThird);
}
function* exit(n: number) {
  return yield* step(-(yield* step(yield* step(n))));
}

export const cases: Cases = {
  service: {
    'typescript-result': {
      run: (n: number) => Result.gen(service(n)),
      read: (result: Result<number, object>) => (result.ok ? result.value : lastCause(result.error)),
    },
  },
  return: {
    'typescript-result': {
      run(n: number) {
        const first = step(n);
        if (!first.ok) return first;
        const second = step(first.value);
        return second.ok ? step(second.value) : second;
      },
      read,
    },
  },
  // Its `map` is also its `andThen`.
  chain: { 'typescript-result': { run: (n: number) => Result.ok(n).map(step).map(step).map(addOne), read } },
  yield: { 'typescript-result': { run: (n: number) => Result.gen(steps(n)), read } },
  async: { 'typescript-result': { run: (n: number) => Result.gen(stepsLater(n)), read } },
  exit: { 'typescript-result': { run: (n: number) => Result.gen(exit(n)), read } },
};
