import { Result, TaggedError } from 'better-result';
import { type Cases, everyRate, explainAs, lastCause, messageOf, type Person, twenty } from '../workloads.ts';

class NotFound extends TaggedError('NotFound')<{ message: string; id: number }> {}
class BadAge extends TaggedError('BadAge')<{ message: string; age: number }> {}
class Explained extends TaggedError('Explained')<{ message: string; cause: Error }> {}
const classes = twenty(
  (index) => class extends TaggedError(`Problem${index}`)<{ message: string; id: number }> {},
);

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
async function* leaf(n: number) {
  return Result.ok(yield* await stepLater(n));
}
const call = (n: number) => Result.gen(() => leaf(n));
const [inFirst, inSecond, inThird] = [
  explainAs('first call'),
  explainAs('second call'),
  explainAs('third call'),
];
async function* service(n: number) {
  const first = yield* (await call(n)).mapError(inFirst);
  const second = yield* (await call(first)).mapError(inSecond);
  return Result.ok(yield* (await call(second)).mapError(inThird));
}
function* exit(n: number) {
  return Result.ok(yield* step(-(yield* step(yield* step(n)))));
}

const loading = (cause: Error) => new Explained({ message: 'could not load the profile', cause });
const rendering = (cause: Error) => new Explained({ message: 'could not render the page', cause });
const rootOf = (error: Error) => lastCause(Result.err(error).mapError(loading).mapError(rendering).error);

export const cases: Cases = {
  service: {
    'better-result': {
      run: (n: number) => Result.gen(() => service(n)),
      read: (result: Result<number, object>) => (result.isOk() ? result.value : lastCause(result.error)),
    },
  },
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
      run: (id: number) => rootOf(new NotFound({ message: `no user ${id}`, id })),
      read: messageOf,
    },
  },
  classes: {
    'better-result, TaggedError': {
      run: (id: number) => rootOf(new (classes(id))({ message: `problem ${id % 20} with ${id}`, id })),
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
