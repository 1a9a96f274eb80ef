import { Result, TaggedError } from 'better-result';
import { type Cases, everyRate, lastCause, messageOf, type Person } from '../workloads.ts';

class NotFound extends TaggedError('NotFound')<{ message: string; id: number }> {}
class BadAge extends TaggedError('BadAge')<{ message: string; age: number }> {}
class Explained extends TaggedError('Explained')<{ message: string; cause: Error }> {}

const step = (n: number): Result<number, string> => (n < 0 ? Result.err('negative') : Result.ok(n + 1));
const stepLater = async (n: number) => step(n);
const addOne = (n: number) => n + 1;
const read = (result: Result<number, string>) => (result.isOk() ? result.value : result.error);

function* steps(n: number) {
  return Result.ok(yield* step(yield* step(yield* step(n))));
}
async function* stepsLater(n: number) {
  return Result.ok(yield* await stepLater(yield* await stepLater(yield* await stepLater(n))));
}
function* exit(n: number) {
  return Result.ok(yield* step(-(yield* step(yield* step(n)))));
}

const loading = (cause: Error) => new Explained({ message: 'could not load the profile', cause });
const rendering = (cause: Error) => new Explained({ message: 'could not render the page', cause });

export const cases: Cases = {
  return: {
    'better-result': {
      run(n: number) {
        const first = step(n);
        if (first.status === 'error') return first;
        const second = step(first.value);
        return second.status === 'error' ? second : step(second.value);
      },
      read,
    },
  },
  chain: {
    'better-result': { run: (n: number) => Result.ok(n).andThen(step).andThen(step).map(addOne), read },
  },
  yield: { 'better-result': { run: (n: number) => Result.gen(() => steps(n)), read } },
  async: { 'better-result': { run: (n: number) => Result.gen(() => stepsLater(n)), read } },
  exit: { 'better-result': { run: (n: number) => Result.gen(() => exit(n)), read } },
  error: {
    'better-result, TaggedError': {
      run: (id: number) =>
        lastCause(
          Result.err(new NotFound({ message: `no user ${id}`, id }))
            .mapError(loading)
            .mapError(rendering).error,
        ),
      read: messageOf,
    },
  },
  ...everyRate({
    'better-result, TaggedError': {
      run: (person: Person) =>
        person.age < 0
          ? Result.err(new BadAge({ message: `age ${person.age} is out of range`, age: person.age }))
          : Result.ok(person),
      read: (result: Result<Person, Error>) => (result.isOk() ? result.value.age : result.error.message),
    },
  }),
};
