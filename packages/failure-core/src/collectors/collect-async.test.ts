import { describe, expect, test } from 'vitest';
import { allAsync, err, errAsync, gatherAsync, ok, okAsync, partitionAsync } from '../index.ts';

const tick = () => new Promise((resolve) => setTimeout(resolve));

/** Functions that each run until the test settles them. */
function tasksOf(count) {
  const started = [];
  const tasks = Array.from(
    { length: count },
    () => () => new Promise((resolve, reject) => started.push({ resolve, reject })),
  );
  return { tasks, started };
}
const hasSettled = (promise) =>
  Promise.race([
    promise.then(
      () => true,
      () => true,
    ),
    tick().then(() => false),
  ]);

test.each([allAsync, gatherAsync])(
  '%o keeps the shape of its input, whatever the members are',
  async (collect) => {
    const members = [ok(1), okAsync(2), Promise.resolve(ok(3)), () => ok(4), async () => ok(5)];
    expect(await collect(members).map(String)).toEqual(ok('1,2,3,4,5'));
    expect(await collect({ a: members[4], b: members[0] })).toEqual(ok({ a: 5, b: 1 }));
    expect([await collect(members.values()), await collect([]), await collect({})]).toEqual([
      ok([1, 2, 3, 4, 5]),
      ok([]),
      ok({}),
    ]);
  },
);

test.each([
  [allAsync, err('a')],
  [(tasks) => gatherAsync(tasks).mapErr(({ errors }) => errors), err(['a', 'b'])],
  [partitionAsync, [[1], ['a', 'b']]],
])('collector %# gives input order, whatever finishes first', async (collect, expected) => {
  const { tasks, started } = tasksOf(3);
  const outcome = collect(tasks);
  for (const [index, result] of [
    [2, err('b')],
    [1, ok(1)],
  ])
    started[index].resolve(result);
  expect(await hasSettled(outcome)).toBe(false);
  started[0].resolve(err('a'));
  expect(await outcome).toEqual(expected);
});

test('allAsync starts no function after an error, sync or async', async () => {
  const { tasks, started } = tasksOf(3);
  for (const first of [err('a'), () => err('a')]) expect(await allAsync([first, ...tasks])).toEqual(err('a'));
  expect(await allAsync([() => errAsync('a'), ...tasks], { concurrency: 1 })).toEqual(err('a'));
  expect(started).toEqual([]);
});

describe.each([allAsync, gatherAsync, partitionAsync])('%o', (collect) => {
  test('runs no more functions at once than it may', async () => {
    const { tasks, started } = tasksOf(4);
    void collect(tasks, { concurrency: 2 });
    expect(started).toHaveLength(2);
    started[1].resolve(ok());
    await tick();
    expect(started).toHaveLength(3);
  });

  // vitest fails the run on a rejection that is left unhandled.
  test('waits for what it started, starts no more, and rejects with the first bug', async () => {
    const { tasks, started } = tasksOf(3);
    const outcome = collect(
      [
        ...tasks,
        tick()
          .then(tick)
          .then(() => Promise.reject('late')),
      ],
      { concurrency: 2 },
    );
    started[0].reject('bug');
    expect(await hasSettled(outcome)).toBe(false);
    started[1].reject('another');
    await expect(outcome).rejects.toBe('bug');
    expect(started).toHaveLength(2);
  });

  test('rejects for a function or an iterable that throws, and for a member that is no result', async () => {
    function* broken() {
      yield Promise.reject('late');
      JSON.parse('{');
    }
    await expect(collect([() => JSON.parse('{')])).rejects.toThrow(SyntaxError);
    await expect(collect(broken())).rejects.toThrow(SyntaxError);
    await expect(collect([ok(), Promise.resolve(1)])).rejects.toThrow(
      'item 1 is not a Result: wrap a plain promise in attemptAsync',
    );
  });

  test.each([0, -1, 1.5, NaN, '2'])('refuses a concurrency of %j', (concurrency) => {
    expect(() => collect([], { concurrency })).toThrow(
      `concurrency must be a whole number from 1, or Infinity, but is ${concurrency}`,
    );
  });

  test('refuses one result in place of a list', () => {
    expect(() => collect(okAsync([1]))).toThrow('expected a list of results');
  });
});
