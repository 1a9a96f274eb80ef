// Errors over HTTP on the `mini` entries alone. vitest runs each test file in a process of its own.
import { toLog } from 'failure-compat/mini';
import { formatChain, fromResponse, retry, timeout, toResponse } from 'failure-web/mini';
import { expect, test } from 'vitest';
import { loadedEntries, MINI_ENTRIES } from '../support/loaded.ts';
import { testRoundTrips } from './round-trip.ts';

testRoundTrips({ fromResponse, toResponse, retry, timeout, print: formatChain });

test('no output writes the body of an HttpError', async () => {
  const { error } = await fromResponse(new Response('hunter2', { status: 400 }));
  const outputs = [error, toLog(error), formatChain(error), await toResponse(error).text()];
  expect([error.body, JSON.stringify(outputs).includes('hunter2')]).toEqual(['hunter2', false]);
});

test('no full entry was loaded', () => {
  expect(loadedEntries()).toEqual(MINI_ENTRIES);
});
