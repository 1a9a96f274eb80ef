import { err, ok, type Result, safeTry } from 'neverthrow';
import { type Cases, everyRate, explainAs, lastCause, messageOf, type Person, twenty } from '../workloads.ts';

const step = (n: number): Result<number, string> => (n < 0 ? err('negative') : ok(n + 1));
const stepLater = async (n: number) => step(n);
const addOne = (n: number) => n + 1;
const read = (result: Result<number, string>) => (result.isOk() ? result.value : result.error);

function* steps(n: number) {
  return ok(yield* step(yield* step(yield* step(n))));
}
async function* stepsLater(n: number) {
  return ok(yield* await stepLater(yield* await stepLater(yield* await stepLater(n))));
}
async function* leaf(n: number) {
  return ok(yield* await stepLater(n));
}
const call = (n: number) => safeTry(() => leaf(n));
const [inFirst, inSecond, inThird] = [
  explainAs('first call'),
  explainAs('second call'),
  explainAs('third call'),
];
async function* service(n: number) {
  const first = yield* (await call(n)).mapErr(inFirst);
  const second = yield* (await call(first)).mapErr(inSecond);
  return ok(yield* (await call(second)).mapErr(inThird));
}
function* exit(n: number) {
  return ok(yield* step(-(yield* step(yield* step(n)))));
}
function* leave(id: number) {
  return ok(yield* err({ kind: 'NotFound', message: `no user ${id}`, id }));
}

const loading = (cause: object) => ({ message: 'could not load the profile', cause });
const rendering = (cause: object) => ({ message: 'could not render the page', cause });
const rootOf = (result: Result<number, object>) => {
  const explained = result.mapErr(loading).mapErr(rendering);
  return explained.isOk() ? explained.value : lastCause(explained.error);
};
const kinds = twenty((index) => (id: number) => ({
  kind: `Problem${index}`,
  message: `problem ${index} with ${id}`,
  id,
}));

const PLAIN = 'neverthrow, plain-object errors';

export const cases: Cases = {
  service: {
    neverthrow: {
      run: (n: number) => safeTry(() => service(n)),
      read: (result: Result<number, object>) => (result.isOk() ? result.value : lastCause(result.error)),
    },
  },
  return: {
    neverthrow: {
      run(n: number) {
        const first = step(n);
        if (first.isErr()) return first;
        const second = step(first.value);
        return second.isErr() ? second : step(second.value);
      },
      read,
    },
  },
  chain: { neverthrow: { run: (n: number) => ok(n).andThen(step).andThen(step).map(addOne), read } },
  yield: { neverthrow: { run: (n: number) => safeTry(() => steps(n)), read } },
  async: { neverthrow: { run: (n: number) => safeTry(() => stepsLater(n)), read } },
  exit: { neverthrow: { run: (n: number) => safeTry(() => exit(n)), read } },
  error: {
    [PLAIN]: {
      run: (id: number) => rootOf(err({ kind: 'NotFound', message: `no user ${id}`, id })),
      read: messageOf,
    },
  },
  classes: { [PLAIN]: { run: (id: number) => rootOf(err(kinds(id)(id))), read: messageOf } },
  bail: {
    [PLAIN]: {
      run: () => err({ message: 'text' }),
      read: (result: Result<never, Error>) => result._unsafeUnwrapErr().message,
    },
  },
  leave: {
    [PLAIN]: {
      run: (id: number) => safeTry(() => leave(id)),
      read: (result: Result<never, Error>) => result._unsafeUnwrapErr().message,
    },
  },
  ...everyRate({
    [PLAIN]: {
      run: (person: Person) =>
        person.age < 0
          ? err({ kind: 'BadAge', message: `age ${person.age} is out of range`, age: person.age })
          : ok(person),
      read: (result: Result<Person, Error>) => (result.isOk() ? result.value.age : result.error.message),
    },
  }),
};
