import { expect, test } from 'vitest';
import { Context, defineEnum, defineFail, Failure, matchError } from '../../index.ts';

const Port = defineEnum('Port', {
  Missing: 'none',
  Context: 'a variant with an awkward name',
  toString: 'another',
});
class Gone extends defineFail('Gone', 'gone') {}
const handlers = { Missing: () => 'missing', Gone: () => 'gone', Context: () => 'context', _: () => 'other' };

test.each([
  ['a failure', new Port.Missing(), 'missing'],
  ['through context and Failure', Failure.from(new Port.Missing().context('a').context(1)), 'missing'],
  ['a context whose value is a failure', new Port.Missing().context(new Gone()).context('a'), 'gone'],
  ['past a native error as the value', new Port.Missing().context(new Error('a')), 'missing'],
  ['no other cause', new Gone({ cause: new Port.Missing() }), 'gone'],
  ['a context with no cause', new Context('a'), 'context'],
  ['a variant called Context', new Port.Context({ cause: new Gone() }), 'context'],
  ['no inherited handler', new Port.toString(), 'other'],
  ['a native error', new Error('a'), 'other'],
  ['a thrown null', null, 'other'],
])('matches %s', (_, error, expected) => {
  expect(matchError(error, handlers)).toBe(expected);
});

test('gives the handler the failure, then the error with its context', () => {
  const error = new Gone().context('a');
  const [subject, original] = matchError(error, { Gone: (...args) => args });
  expect([subject === error.cause, original === error]).toEqual([true, true]);
});

test('panics when there is no handler', () => {
  const cause = new Gone().context('a');
  expect(() => matchError(cause, { Missing: () => 0 })).toThrow(
    expect.objectContaining({ name: 'Panic', message: 'no handler for Gone: a: gone', cause }),
  );
});
