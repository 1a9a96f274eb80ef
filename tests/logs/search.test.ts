// The search for copies of messages, against the obvious quadratic implementation.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replacerFor } from '../../packages/failure-core/src/base/clients/search.ts';
import { finishing, REPETITIVE } from './repetitive-contract.ts';

function replaceNaively(table, text) {
  const keys = [...table.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  let done = '';
  for (let at = 0; at < text.length;) {
    const key = keys.find((one) => text.startsWith(one, at));
    done += key ? table.get(key) : text[at];
    at += key?.length ?? 1;
  }
  return done;
}

const tableOf = (keys) => new Map(keys.map((key, index) => [key, index % 3 ? `<${index}>` : '']));

// Small alphabets make keys overlap, and contain one another, in every way.
test.each([[['a']], [['a', 'b']], [['a', 'b', '0', 'é', '😀', '\ud83d']]])(
  'it agrees with a naive search over the alphabet %j',
  (alphabet) => {
    const word = fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 7 });
    const cases = fc.array(word, { maxLength: 8 }).chain((keys) => {
      const text = fc.array(fc.oneof(word, fc.constantFrom('\n', ...keys))).map((parts) => parts.join(''));
      return fc.tuple(fc.constant(tableOf(keys)), fc.array(text, { minLength: 1, maxLength: 4 }));
    });
    fc.assert(
      fc.property(cases, ([table, texts]) => {
        // One replacer serves all the texts, because it keeps what it has computed.
        expect(texts.map(replacerFor(table))).toEqual(texts.map((text) => replaceNaively(table, text)));
      }),
      { seed: 7, numRuns: 3000 },
    );
  },
);

test('keys that each start with the one before do not overflow the stack', () => {
  const keys = Array.from({ length: 2000 }, (_, index) => `b${'a'.repeat(index)}`);
  expect(replacerFor(new Map(keys.map((key) => [key, key.length])))(`${keys.at(-1)}aba`)).toBe('2000a2');
});

test.each(Object.entries(REPETITIVE))('it finishes on eight million characters with %s', (_, make) => {
  const [messages, text] = make(8_000_000);
  const replace = replacerFor(new Map(messages.map((message) => [message, '!'])));
  expect(finishing(() => replace(`${text}\n${messages[0]}`)) === `${text}\n!`).toBe(true);
});
