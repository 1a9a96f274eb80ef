import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  Cancelled,
  defineFail,
  err,
  Fail,
  findCause,
  formatChain,
  ok,
  retry,
  TimedOut,
  timeout,
} from '../../mini.ts';

class Down extends defineFail('Down', 'down') {}
const never = () => new Promise(() => {});
const after = (ms, result) => new Promise((resolve) => setTimeout(resolve, ms, result));

let controller, signal;
beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  controller = new AbortController();
  ({ signal } = controller);
});
afterEach(() => {
  // No test may leave a timer or a listener behind.
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** The waits between the tries of a task that always fails, and the time after the last. */
async function waitsOf(options, random, error = new Down()) {
  vi.spyOn(Math, 'random').mockReturnValue(random);
  const times = [];
  const done = retry(() => (times.push(Date.now()), err(error)), { ...options, signal });
  await vi.runAllTimersAsync();
  await done;
  return [...times.slice(1), Date.now()].map((time, index) => time - times[index]);
}

describe('retry', () => {
  test.each([
    [{}, 1, [100, 200, 0]],
    [{}, 0, [50, 100, 0]],
    [{ tries: 1 }, 1, [0]],
    [{ tries: 5, delay: 10_000 }, 1, [10_000, 20_000, 30_000, 30_000, 0]],
    [{ delay: 60_000 }, 1, [60_000, 60_000, 0]],
    [{ tries: 2, delay: 2 ** 32 }, 1, [2 ** 32, 0]],
    [{ tries: 4, delay: (_, attempt) => [7, 0, undefined][attempt - 1] }, 0, [7, 0, 200, 0]],
  ])('with %o and the random number %d, it waits %j', async (options, random, waits) => {
    // A fake timer that is set for 0 while another runs takes 1.
    expect((await waitsOf(options, random)).map((ms) => (ms === 1 ? 0 : ms))).toEqual(waits);
  });

  test.each([
    [{ maxTime: 700 }, [100, 200, 400, 0]],
    [{ maxTime: 699 }, [100, 200, 0]],
    [{ maxTime: 0 }, [0]],
    [{ maxTime: Infinity, tries: 2 }, [100, 0]],
    [{ maxTime: 500, delay: () => 300 }, [300, 0]],
    [{ maxTime: 500, when: () => after(250, true) }, [350, 250]],
  ])('with %o, it starts no wait that would end too late', async (options, waits) => {
    expect(await waitsOf({ tries: Infinity, ...options }, 1)).toEqual(waits);
  });

  test('maxTime does not interrupt a try, and returns the last Err', async () => {
    const done = [ok(1), err('late')].map((result) => retry(() => after(50, result), { maxTime: 10 }));
    await vi.runAllTimersAsync();
    expect(await Promise.all(done)).toEqual([ok(1), err('late')]);
  });

  const asking = (retryAfter) => new Fail('HttpError', 'busy', { status: 429, retryAfter });
  test.each([
    [asking(1000), {}, 1000],
    [asking(1000).context('outer'), {}, 1000],
    [asking(1000).context(new Down()), {}, 1000],
    [new Down({ cause: asking(1000) }), { delay: 1 }, 1000],
    [asking(10), {}, 100],
    [asking(undefined), {}, 100],
    [asking('soon'), {}, 100],
    [asking(60_000), {}, 30_000],
    [asking(60_000), { delay: 40_000 }, 40_000],
    [asking(60_000), { maxTime: 60_000 }, 60_000],
    [asking(1000), { delay: () => 5 }, 5],
    [asking(1000), { delay: () => undefined }, 1000],
    [new Fail('Other', 'busy', { retryAfter: 1000 }), {}, 100],
  ])('Retry-After, case %#', async (error, options, wait) => {
    expect(await waitsOf({ tries: 2, ...options }, 1, error)).toEqual([wait, 0]);
  });

  test('it gives up at once if the server asks for a wait beyond maxTime', async () => {
    expect(await waitsOf({ maxTime: 10_000 }, 1, asking(10_001))).toEqual([0]);
  });

  test('it awaits `when`, whose rejection is a bug', async () => {
    expect(await waitsOf({ when: (_, attempt) => after(7, attempt < 2) }, 1)).toEqual([107, 7]);
    await expect(retry(() => err(1), { when: async () => JSON.parse('{') })).rejects.toThrow(SyntaxError);
  });

  test('it refuses a `when` that is not a function', () => {
    expect(() => retry(expect.unreachable, { when: true })).toThrow(new TypeError('when must be a function'));
  });

  test.each([
    ['during a wait', 150, () => err('late'), 'outer: down'],
    ['during a try that fails by itself', 1100, () => err('late'), 'late'],
    ['during a try that it cuts short', 1100, () => err(signal.reason).context('cut'), 'outer: down'],
  ])('after an abort %s, Cancelled says why the tries failed', async (_, ms, second, reason) => {
    const task = ({ attempt }) =>
      attempt === 1 ? err(new Down()).context('outer') : after(200).then(second);
    const done = retry(task, { delay: () => 1000, signal });
    await vi.advanceTimersByTimeAsync(ms);
    controller.abort('why');
    await vi.runAllTimersAsync();
    const { error } = await done;
    expect([formatChain(error), error.cause, Boolean(findCause(error, Down))]).toEqual([
      `the work was cancelled [${reason}]: why`,
      'why',
      reason !== 'late',
    ]);
  });

  test('a delay of 0 stays a number after a thousand doublings', async () => {
    expect(await waitsOf({ tries: 1100, delay: 0 }, 1)).toHaveLength(1100);
  });

  test('it gives the last Err as it is, and its callbacks get the error without context', async () => {
    const failed = err(new Down()).context('outer');
    const [when, delay] = [vi.fn((_, attempt) => attempt < 2), vi.fn(() => 5)];
    const done = retry(() => failed, { tries: 9, when, delay });
    await vi.runAllTimersAsync();
    expect(await done).toBe(failed);
    const { cause } = failed.error;
    expect([when.mock.calls, delay.mock.calls]).toEqual([
      [
        [cause, 1],
        [cause, 2],
      ],
      [[cause, 1]],
    ]);
  });

  test.each([() => JSON.parse('{'), async () => JSON.parse('{')])(
    'a throw rejects, and is not tried again',
    async (bug) => {
      const task = vi.fn(bug);
      await expect(retry(task, { signal })).rejects.toThrow(SyntaxError);
      expect(task).toHaveBeenCalledTimes(1);
    },
  );

  test('an abort ends a wait at once, with its reason', async () => {
    const task = vi.fn(() => err(new Down()));
    const done = retry(task, { delay: Infinity, signal });
    await vi.advanceTimersByTimeAsync(2 ** 33);
    controller.abort('why');
    expect((await done).error).toStrictEqual(new Cancelled({ cause: 'why' }));
    expect(task.mock.calls).toEqual([[{ attempt: 1, signal }]]);
  });

  test('so does an abort from inside a callback', async () => {
    const when = () => (controller.abort(), true);
    expect((await retry(() => err(1), { when, signal })).error).toBeInstanceOf(Cancelled);
  });

  test("after an abort, a running task's Ok still counts, and its Err does not", async () => {
    const done = [ok(1), err(new Down())].map((result) =>
      retry(() => after(10, result), { tries: 1, signal }),
    );
    controller.abort('why');
    await vi.runAllTimersAsync();
    expect(await Promise.all(done)).toEqual([ok(1), err(new Cancelled({ cause: 'why' }))]);
  });

  test('an error that looks like an abort is no abort', async () => {
    const failed = err(new DOMException('stop', 'AbortError'));
    expect(await retry(() => failed, { tries: 1, signal })).toBe(failed);
  });

  test.each([
    { tries: 0 },
    { tries: 1.5 },
    { tries: NaN },
    { tries: '2' },
    { delay: -1 },
    { delay: NaN },
    { delay: '1' },
    { maxTime: -1 },
    { maxTime: NaN },
    { maxTime: '1' },
    { maxTime: null },
  ])('it refuses %o before the first try', (options) =>
    expect(() => retry(expect.unreachable, options)).toThrow(RangeError),
  );

  test('it refuses a bad time from a function', async () => {
    await expect(retry(() => err(1), { delay: () => -1 })).rejects.toThrow(
      'delay must be 0 or more milliseconds, but is -1',
    );
  });
});

describe('timeout', () => {
  test('at the deadline it aborts the task and gives TimedOut, and drops what comes later', async () => {
    let inner;
    const task = async (call) => {
      inner = call.signal;
      throw await after(20, 'late');
    };
    const done = timeout(10, task, { signal });
    await vi.advanceTimersByTimeAsync(10);
    const { error } = await done;
    expect([error, inner.reason]).toStrictEqual([new TimedOut(10), error]);
    // vitest fails the run on an unhandled rejection.
    await vi.runAllTimersAsync();
  });

  test('a task that reads its signal only after the deadline finds it aborted', async () => {
    const seen = [];
    void timeout(10, async (call) => (await after(20), ok(seen.push(call.signal.aborted))));
    await vi.runAllTimersAsync();
    expect(seen).toEqual([true]);
  });

  test('it never aborts the signal of a task that ended in time', async () => {
    const { value } = await timeout(10, (call) => ok(call.signal), { signal });
    controller.abort();
    await vi.runAllTimersAsync();
    expect(value.aborted).toBe(false);
  });

  test.each([2 ** 31, 2 ** 33, Infinity])(
    '%d ms never fires early, and an outer abort passes on its reason',
    async (ms) => {
      let inner;
      const done = timeout(ms, (call) => ((inner = call.signal), never()), { signal });
      await vi.advanceTimersByTimeAsync(Math.min(ms, 2 ** 34) - 1);
      controller.abort('why');
      expect([(await done).error, inner.reason]).toStrictEqual([new Cancelled({ cause: 'why' }), 'why']);
    },
  );

  test('a throw in time rejects', async () => {
    await expect(timeout(10, () => JSON.parse('{'), { signal })).rejects.toThrow(SyntaxError);
  });

  test.each([-1, NaN, undefined, '1'])('it refuses the time %s', (ms) => {
    expect(() => timeout(ms, expect.unreachable)).toThrow(RangeError);
  });

  test('any number of calls share one listener on a signal, and each hears of the abort', async () => {
    const done = Array.from({ length: 20 }, () => timeout(10, never, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort();
    expect((await Promise.all(done)).map(({ error }) => error.kind)).toEqual(Array(20).fill('Cancelled'));
  });
});

describe.each([
  ['retry', retry],
  ['timeout', (...args) => timeout(10, ...args)],
])('%s', (_, run) => {
  test('does not run the task if the signal is already aborted', async () => {
    controller.abort('why');
    expect((await run(expect.unreachable, { signal })).error.cause).toBe('why');
  });

  test('does not take a plain value for an Err', async () => {
    await expect(run(async () => ({ id: 1 }))).rejects.toThrow('the task must return a Result');
  });
});
