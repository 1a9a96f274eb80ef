import { EventEmitter, getEventListeners, on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { allAsync, Cancelled, err, gatherAsync, ok, partitionAsync } from '../index.ts';

const CANCELLED = new Cancelled({ cause: 'why' });

/** Tasks that give these results in turn. 'abort' aborts the signal while its task and the next are running. */
function scenario(...steps) {
  const controller = new AbortController();
  const ended = [];
  const tasks = steps.map((step, index) => async () => {
    await sleep(1);
    if (step === 'abort') controller.abort('why');
    ended.push(index);
    return step === 'abort' ? ok(step) : step;
  });
  return { tasks, ended, options: { signal: controller.signal, concurrency: 2 } };
}

describe('with a signal', () => {
  test('they wait for what is running, start nothing more, and list one Cancelled after the earlier errors', async () => {
    const steps = [err('early'), ok(1), 'abort', err('late'), ok(2), err('never')];
    const [gathered, sorted] = [scenario(...steps), scenario(...steps)];
    expect((await gatherAsync(gathered.tasks, gathered.options)).error.errors).toEqual(['early', CANCELLED]);
    expect(await partitionAsync(sorted.tasks, sorted.options)).toEqual([
      [1, 'abort'],
      ['early', CANCELLED],
    ]);
    expect([gathered.ended, getEventListeners(gathered.options.signal, 'abort')]).toEqual([[0, 1, 2, 3], []]);
  });

  test.each([
    [['abort', err('late')], err(CANCELLED)],
    [['abort', ok(1), ok(2)], err(CANCELLED)],
    [[err('early'), 'abort'], err('early')],
    [['abort', ok(1)], ok(['abort', 1])],
  ])('allAsync of %j gives %j', async (steps, expected) => {
    const { tasks, options } = scenario(...steps);
    expect(await allAsync(tasks, options)).toEqual(expected);
  });

  test.each([allAsync, gatherAsync, partitionAsync])(
    '%o does not run a generator after an abort',
    async (collect) => {
      const start = vi.fn(async () => ok());
      function* promises() {
        yield start();
      }
      const outcome = await collect(promises(), { signal: AbortSignal.abort('why') });
      expect([start.mock.calls, JSON.stringify(outcome)]).toEqual([
        [],
        expect.stringContaining('"Cancelled"'),
      ]);
    },
  );

  test('one that is already aborted starts nothing, and a task gets no argument otherwise', async () => {
    const task = vi.fn(ok);
    expect(await allAsync([task], { signal: AbortSignal.abort('why') })).toEqual(err(CANCELLED));
    await allAsync([task], { signal: new AbortController().signal });
    expect(task.mock.calls).toEqual([[]]);
  });
});

describe('on a stream that is idle', () => {
  function queue() {
    const emitter = new EventEmitter();
    const events = on(emitter, 'job');
    const jobs = {
      [Symbol.asyncIterator]: () => ({
        next: async () => unpack(await events.next()),
        return: () => events.return(),
      }),
    };
    const unpack = ({ done, value }) => ({ done, value: value?.[0] });
    return { emitter, jobs };
  }

  test('an Err, a throw or an abort ends the wait, and the stream is closed so that it takes no further job', async () => {
    const controller = new AbortController();
    const ends = [
      async () => err('failed'),
      async () => JSON.parse('{'),
      async () => ok(setTimeout(() => controller.abort('why'))),
    ];
    const outcomes = [];
    for (const job of ends) {
      const { emitter, jobs } = queue();
      const done = allAsync(jobs, { signal: controller.signal });
      emitter.emit('job', job);
      outcomes.push(
        await done.then(
          ({ error }) => error,
          ({ name }) => name,
        ),
        emitter.listenerCount('job'),
      );
    }
    expect(outcomes).toEqual(['failed', 0, 'SyntaxError', 0, CANCELLED, 0]);
  });

  test('a generator that is waiting is closed once it wakes, and what it then gives is not started', async () => {
    const late = vi.fn(ok);
    const log = [];
    async function* jobs() {
      try {
        yield async () => err('failed');
        await sleep(30);
        yield late;
      } finally {
        log.push('closed');
      }
    }
    log.push((await allAsync(jobs())).error);
    await vi.waitFor(() => expect(log).toEqual(['failed', 'closed']));
    expect(late).not.toHaveBeenCalled();
  });

  test('gatherAsync still waits for the rest after an Err', async () => {
    async function* jobs() {
      yield async () => err('a');
      await sleep(10);
      yield async () => err('b');
    }
    expect((await gatherAsync(jobs())).error.errors).toEqual(['a', 'b']);
  });
});

test.each([allAsync, gatherAsync])('a record keeps the keys that it had at the call', async (collect) => {
  const record = { a: sleep(1, ok(1)), b: sleep(1, ok(2)) };
  const done = collect(record);
  delete record.a;
  record.c = ok(3);
  expect(await done).toEqual(ok({ a: 1, b: 2 }));
});
