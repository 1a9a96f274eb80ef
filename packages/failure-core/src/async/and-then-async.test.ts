import { andThenAsync, err, ok, okAsync } from 'failure-core';
import { expect, test, vi } from 'vitest';

test('for an Ok it calls the step at once, and gives an AsyncResult', async () => {
  const next = vi.fn(async (value) => ok(value + 1));
  const pending = andThenAsync(ok(1), next);
  expect(next.mock.calls).toEqual([[1]]);
  expect(await pending.map(String).unwrap()).toBe('2');
});

test('an Err skips the step', async () => {
  const [failed, next] = [err('no'), vi.fn(okAsync)];
  expect([(await andThenAsync(failed, next)) === failed, next.mock.calls]).toEqual([true, []]);
});

test('a step that throws reaches the caller, and one that rejects is a rejection', async () => {
  expect(() => andThenAsync(ok('{'), JSON.parse)).toThrow(SyntaxError);
  await expect(andThenAsync(ok('{'), async (text) => JSON.parse(text))).rejects.toThrow(SyntaxError);
});
