// The headline workloads, and `retry`, on the `mini` entries.
import { defineFail, err, genFn, ok, type Result, retry, rootCause, timeout } from 'failure-core/mini';
import { type Cases, messageOf, twenty } from '../workloads.ts';

const classes = twenty(
  (index) =>
    class extends defineFail(
      `Problem${index}`,
      (data: { id: number }) => `problem ${index} with ${data.id}`,
    ) {},
);

const step = (n: number): Result<number, string> => (n < 0 ? err('negative') : ok(n + 1));
const stepLater = async (n: number) => step(n);
const read = (result: Result<number, unknown>) => (result.ok ? result.value : rootCause(result.error));

const rootOf = (result: Result<number>) => {
  const explained = result.context('could not load the profile').context('could not render the page');
  return explained.ok ? explained.value : rootCause(explained.error);
};

const call = genFn(async function* (n: number) {
  return yield* await stepLater(n);
});

export const cases: Cases = {
  retry: { 'failure, mini': { run: (n: number) => retry(() => timeout(1000, () => stepLater(n))), read } },
  return: {
    'failure, mini': {
      run(n: number) {
        const first = step(n);
        if (!first.ok) return first;
        const second = step(first.value);
        return second.ok ? step(second.value) : second;
      },
      read,
    },
  },
  classes: {
    'failure, mini': { run: (id: number) => rootOf(err(new (classes(id))({ id }))), read: messageOf },
  },
  service: {
    'failure, mini': {
      run: genFn(async function* (n: number) {
        const first = yield* (await call(n)).context('first call');
        const second = yield* (await call(first)).context('second call');
        return yield* (await call(second)).context('third call');
      }),
      read,
    },
  },
};
