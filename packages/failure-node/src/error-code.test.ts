import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { attempt, errorCode, Failure } from './index.ts';

test('finds the first system code in the chain', () => {
  const { error } = attempt(() => readFileSync(new URL('no-such-file', import.meta.url))).context('reading');
  const ours = Object.assign(new Error('ours', { cause: Failure.from(error) }), { code: 'EXPIRED' });
  expect([errorCode(error), errorCode(ours)]).toEqual(['ENOENT', 'ENOENT']);
});

test('gives undefined for any other code or value', () => {
  const { error } = attempt(() => new URL('not a url'));
  expect(error.code).toBe('ERR_INVALID_URL');
  expect([error, new DOMException('a', 'AbortError'), null, 'ENOENT'].map(errorCode)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
