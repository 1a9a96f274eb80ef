import * as Data from 'effect/Data';
import * as Result from 'effect/Result';
import { type Cases, lastCause, messageOf } from '../workloads.ts';

class NotFound extends Data.TaggedError('NotFound')<{ message: string; id: number }> {}
class Explained extends Data.TaggedError('Explained')<{ message: string; cause: Error }> {}

const step = (n: number): Result.Result<number, string> =>
  n < 0 ? Result.fail('negative') : Result.succeed(n + 1);
const addOne = (n: number) => n + 1;
const read = (result: Result.Result<number, string>) =>
  Result.isSuccess(result) ? result.success : result.failure;

function* steps(n: number) {
  return yield* step(yield* step(yield* step(n)));
}
function* exit(n: number) {
  return yield* step(-(yield* step(yield* step(n))));
}

const loading = (cause: Error) => new Explained({ message: 'could not load the profile', cause });
const rendering = (cause: Error) => new Explained({ message: 'could not render the page', cause });

// Effect's Result has no async form, so it sits out that workload.
export const cases: Cases = {
  return: {
    Effect: {
      run(n: number) {
        const first = step(n);
        if (first._tag === 'Failure') return first;
        const second = step(first.success);
        return second._tag === 'Failure' ? second : step(second.success);
      },
      read,
    },
  },
  chain: {
    Effect: {
      run: (n: number) => Result.map(Result.flatMap(Result.flatMap(Result.succeed(n), step), step), addOne),
      read,
    },
  },
  yield: { Effect: { run: (n: number) => Result.gen(() => steps(n)), read } },
  exit: { Effect: { run: (n: number) => Result.gen(() => exit(n)), read } },
  error: {
    'Effect, TaggedError': {
      run(id: number) {
        const failed = Result.fail(new NotFound({ message: `no user ${id}`, id }));
        const explained = Result.mapError(Result.mapError(failed, loading), rendering);
        return explained._tag === 'Failure' ? lastCause(explained.failure) : undefined;
      },
      read: messageOf,
    },
  },
};
