import { readFileSync, mkdtempSync, rmdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

test("gives the system's code, and not Node's, for an error that has both", () => {
  const folder = mkdtempSync(join(tmpdir(), 'failure-'));
  const { error } = attempt(() => rmSync(folder));
  rmdirSync(folder);
  expect([error.code, errorCode(error)]).toEqual(['ERR_FS_EISDIR', 'EISDIR']);
});
