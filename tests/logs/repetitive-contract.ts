// Screening must take linear time on repetitive text. No test measures time: each uses an input on which a quadratic
// search needs about 10^12 steps. Both entries run these tests, so nothing here may import a full entry.
import { runInNewContext } from 'node:vm';
import { defineFail, err } from 'failure-core/mini';
import { describe, expect, test } from 'vitest';

class BadUpload extends defineFail('BadUpload', (_) => 'the upload is invalid') {}

const SECRET = ' postgres://app:hunter2@db';
const fill = (unit, size) => unit.repeat(size / unit.length);
const twenty = (make) => Array.from({ length: 20 }, (_, index) => make(index));

/** For each kind of input: some messages of about `size` characters in all, and a text that almost contains them. */
export const REPETITIVE = {
  'one letter at the start': (size) => [[fill('A', size) + SECRET], fill('A', size)],
  'one letter at the end': (size) => [[SECRET + fill('A', size)], fill('A', size)],
  'a short period': (size) => [[fill('abc', size / 2) + SECRET], fill('abc', size)],
  'a near miss in the middle': (size) => [
    [fill('A', size / 2) + SECRET + fill('A', size / 2)],
    fill('A', 2 * size),
  ],
  'long common prefixes': (size) => [
    twenty((index) => fill('A', size / 20 + index) + SECRET),
    fill('A', size),
  ],
  'long common suffixes': (size) => [
    twenty((index) => SECRET + fill('A', size / 20 + index)),
    fill('A', size),
  ],
  URLs: (size) => [[fill('https://h/ ', size / 2) + SECRET], fill('https://h/ ', size)],
};

/** Long URLs that make each part of our regular expressions try, and fail, at every position. */
const URL_UNITS = ['://', ':', ':1', '@', 'a:/@', '?', '?.', "'", '%25', 'key_', 'pass'];

/** vitest cannot interrupt synchronous code, so this turns a search that never ends into a failure. */
export const finishing = (run) => runInNewContext('run()', { run }, { timeout: 200_000 });

export function testRepetitiveText({ toResponse, toPlain, logs }) {
  const uploadOf = (text, messages) =>
    new BadUpload(text, {
      cause: new AggregateError(
        messages.map((message) => new Error(message)),
        'rejected',
      ),
    });

  describe.each(Object.entries(REPETITIVE))('repetitive text: %s', (kind, make) => {
    // One large input shows that each output uses the linear search, which search.test.ts runs on all of them.
    const [messages, text] = make(kind === 'a near miss in the middle' ? 1_000_000 : 20_000);

    test('reaches a client, unless it contains a message', async () => {
      const response = finishing(() => toResponse(uploadOf(text, messages), { classes: [BadUpload] }));
      expect((await response.json()).data === text).toBe(true);
      const plain = finishing(() => toPlain(err(uploadOf(text + messages[0], messages)), [BadUpload]));
      expect([plain.error.kind, typeof plain.error.data]).toEqual(['BadUpload', 'undefined']);
    });

    test.each(Object.entries(logs))('is redacted by %s', (_, log) => {
      const json = finishing(() => JSON.stringify(log(uploadOf(text + messages[0], messages))));
      expect([json.length > text.length, json.includes('hunter2')]).toEqual([true, false]);
    });
  });

  test.each(URL_UNITS)('a URL that repeats %s is redacted', (unit) => {
    const long = fill(unit, 1_000_000);
    const error = new BadUpload(0, { cause: new Error(`https://${long}?${long}${SECRET}`) });
    const { message } = finishing(() => logs.toLog(error));
    expect(message.slice(-14)).toBe(' postgres://db');
  });
}
