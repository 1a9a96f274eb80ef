import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { all, allAsync, err, gatherAsync, ok, partition, partitionAsync } from '../index.ts';

async function* pages(...members) {
  yield* members;
}

test('the async collectors read an async iterable', async () => {
  expect(await allAsync(pages(ok(1), async () => ok(2)))).toEqual(ok([1, 2]));
  expect(await allAsync(pages(ok(1), err('a'), err('b')))).toEqual(err('a'));
  expect((await gatherAsync(pages(err('a'), ok(1), err('b'))).unwrapErr()).errors).toEqual(['a', 'b']);
  expect(await partitionAsync(pages(ok(1), err('a')))).toEqual([[1], ['a']]);
});

test('the sync collectors refuse one', () => {
  for (const collect of [all, partition]) expect(() => collect(pages(err('a')))).toThrow('use allAsync');
});

describe.each([
  ['a generator', (tasks) => tasks],
  [
    'an async generator',
    (tasks) =>
      (async function* () {
        yield* tasks;
      })(),
  ],
])('with concurrency, %s', (_, asSource) => {
  function endless(outcomeOf) {
    const log = [];
    function* tasks() {
      try {
        for (let id = 0; ; id++) {
          log.push(`read ${id}`);
          yield () => tick().then(() => (log.push(`done ${id}`), outcomeOf(id)));
        }
      } finally {
        log.push('closed');
      }
    }
    return { log, source: asSource(tasks()) };
  }

  test('is read as the work goes, and closed once the work has stopped at an error', async () => {
    const { log, source } = endless((id) => (id === 1 ? err('bad') : ok(id)));
    expect(await allAsync(source, { concurrency: 2 })).toEqual(err('bad'));
    expect(log).toEqual(['read 0', 'read 1', 'done 0', 'read 2', 'done 1', 'done 2', 'closed']);
  });

  test('is closed at a bug', async () => {
    const { log, source } = endless(() => Promise.reject(new Error('bug')));
    await expect(gatherAsync(source, { concurrency: 1 })).rejects.toThrow('bug');
    expect(log).toEqual(['read 0', 'done 0', 'closed']);
  });

  test('that throws is a bug, once what it started has settled', async () => {
    let isDone = false;
    function* broken() {
      yield () => tick().then(() => ok((isDone = true)));
      throw new Error('bug');
    }
    await expect(allAsync(asSource(broken()), { concurrency: 2 })).rejects.toThrow('bug');
    expect(isDone).toBe(true);
  });
});
