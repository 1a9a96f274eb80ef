import { deserialize, serialize, type Serialized, toError } from 'failure-compat';
import {
  bail,
  chain,
  configureBacktraces,
  defineFail,
  downcastRef,
  err,
  type Fail,
  fallible,
  findCause,
  gen,
  genFn,
  ok,
  okAsync,
  report,
  type Result,
  retry,
  rootCause,
  timeout,
} from 'failure-node';
import { routes } from '../routes.ts';
import { type Cases, everyRate, messageOf, type Person, twenty } from '../workloads.ts';

class NotFound extends defineFail('NotFound', (data: { id: number }) => `no user ${data.id}`) {}
class BadAge extends defineFail('BadAge', (data: { age: number }) => `age ${data.age} is out of range`) {}
const classesWith = (options: { native: boolean } | undefined) =>
  twenty(
    (index) =>
      class extends defineFail(
        `Problem${index}`,
        (data: { id: number }) => `problem ${index} with ${data.id}`,
        options,
      ) {},
  );
const [classes, nativeClasses] = [classesWith(undefined), classesWith({ native: true })];

const step = (n: number): Result<number, string> => (n < 0 ? err('negative') : ok(n + 1));
const stepLater = async (n: number) => step(n);
const addOne = (n: number) => n + 1;
const read = (result: Result<number, unknown>) => (result.ok ? result.value : rootCause(result.error));

const explain = (result: Result<number>) =>
  result.context('could not load the profile').context('could not render the page');
const rootOf = (result: Result<number>) => {
  const explained = explain(result);
  return explained.ok ? explained.value : rootCause(explained.error);
};
const findRoot = { run: (id: number) => rootOf(err(new NotFound({ id }))), read: messageOf };
const findClass = { run: (id: number) => rootOf(err(new (classes(id))({ id }))), read: messageOf };

const built: Error[] = [];
const output = (run: (error: unknown) => unknown, readOutput: (output: never) => unknown) => ({
  setUp() {
    for (let id = 0; id < 1000; id++) built.push(explain(err(new NotFound({ id }))).unwrapErr());
  },
  run: (id: number) => run(built[id]),
  read: readOutput,
});
const rootMessage = (error: unknown) => (rootCause(error) as Error).message;

let longChain: Fail = new NotFound({ id: 0 });
const throughJson = (links: number) => ({
  failure: {
    setUp() {
      for (let link = 1; link < links; link++) longChain = longChain.context(`step ${link}`);
    },
    run: () => deserialize(JSON.parse(JSON.stringify(serialize(longChain)))),
    read: (result: Result<Error>) => chain(result.unwrap()).length,
  },
});

const earlyReturns = {
  run(n: number) {
    const first = step(n);
    if (!first.ok) return first;
    const second = step(first.value);
    return second.ok ? step(second.value) : second;
  },
  read,
};

const call = genFn(async function* (n: number) {
  return yield* await stepLater(n);
});

const missing = (id: number): Result<number, NotFound> => err(new NotFound({ id }));
const errorMessage = (result: Result<unknown>) => result.unwrapErr().message;

export const cases: Cases = {
  retry: {
    failure: { run: (n: number) => retry(() => timeout(1000, () => stepLater(n))), read },
    'failure, reading the signal': {
      run: (n: number) => retry(() => timeout(1000, ({ signal }) => stepLater(signal.aborted ? -1 : n))),
      read,
    },
  },
  service: {
    failure: {
      run: genFn(async function* (n: number) {
        const first = yield* call(n).context('first call');
        const second = yield* call(first).context('second call');
        return yield* call(second).context('third call');
      }),
      read,
    },
  },
  return: {
    failure: earlyReturns,
    'failure, context on each step': {
      run(n: number) {
        const first = step(n).context('first step');
        if (!first.ok) return first;
        const second = step(first.value).context('second step');
        return second.ok ? step(second.value).context('third step') : second;
      },
      read,
    },
  },
  chain: { failure: { run: (n: number) => ok(n).andThen(step).andThen(step).map(addOne), read } },
  yield: {
    failure: {
      run: genFn(function* (n: number) {
        return yield* step(yield* step(yield* step(n)));
      }),
      read,
    },
    'failure, return value': {
      run: genFn(function* (n: number) {
        const first = yield* step(n);
        const second = yield* step(first);
        const third = yield* step(second);
        return third;
      }),
      read,
    },
    'failure, inline gen': {
      run: (n: number) =>
        gen(function* () {
          return yield* step(yield* step(yield* step(n)));
        }),
      read,
    },
    'failure, early returns': earlyReturns,
  },
  async: {
    failure: {
      run: genFn(async function* (n: number) {
        return yield* await stepLater(yield* await stepLater(yield* await stepLater(n)));
      }),
      read,
    },
  },
  exit: {
    failure: {
      run: genFn(function* (n: number) {
        return yield* step(-(yield* step(yield* step(n))));
      }),
      read,
    },
  },
  error: {
    failure: findRoot,
    'failure, backtraces on': { ...findRoot, setUp: () => configureBacktraces({ enabled: true }) },
    'failure, sampleRate 0.01': {
      ...findRoot,
      setUp: () => configureBacktraces({ enabled: true, sampleRate: 0.01 }),
    },
  },
  classes: {
    failure: findClass,
    'failure, native: true': {
      run: (id: number) => rootOf(err(new (nativeClasses(id))({ id }))),
      read: messageOf,
    },
    'failure, backtraces on': { ...findClass, setUp: () => configureBacktraces({ enabled: true }) },
  },
  'async-chain': {
    failure: { run: (n: number) => okAsync(n).andThen(step).andThen(step).map(addOne), read },
  },
  route: routes,
  bail: {
    failure: { run: () => bail('text'), read: errorMessage },
    'err of a native error': { run: () => err(new Error('text')), read: errorMessage },
  },
  leave: {
    failure: {
      run: genFn(function* (id: number) {
        return yield* missing(id);
      }),
      read: errorMessage,
    },
    'failure, fallible': {
      run: fallible(function* (id: number) {
        return yield* missing(id);
      }),
      read: errorMessage,
    },
  },
  find: {
    failure: output((error) => findCause(error, NotFound), messageOf),
    'failure, downcastRef': output((error) => downcastRef(error, NotFound), messageOf),
  },
  json: { failure: output(JSON.stringify, String) },
  ...everyRate({
    failure: {
      run: (person: Person) => (person.age < 0 ? err(new BadAge({ age: person.age })) : ok(person)),
      read: (result: Result<Person>) => (result.ok ? result.value.age : result.error.message),
    },
  }),
  output: {
    'failure, report': output(report, (text: string) => text.split('    1: ')[1]),
    'failure, toError': output(toError, rootMessage),
    'failure, serialize': output(serialize, (data: Serialized) => rootMessage(deserialize(data).unwrap())),
  },
  'links-1000': throughJson(1000),
  'links-10000': throughJson(10_000),
};
