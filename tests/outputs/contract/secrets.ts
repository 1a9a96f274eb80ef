// The message of a native error reaches no client, and reaches a log without its credentials.
import { runInNewContext } from 'node:vm';
import { Context, Fail } from 'failure-core/mini';
import { describe, expect, test } from 'vitest';

const SAID = 'connect to postgres://app:hunter2@db/x failed';
const top = (data, cause) => new Fail('Top', 'top', data, { cause });

export function testSecrets(entry) {
  const { FOR_CLIENTS, FOR_LOGS, FOR_TERMINALS, OUTPUTS, aggregateOf, erase } = entry;

  /** Each puts a native error somewhere beneath a failure, and returns that failure's data and cause. */
  const HIDING_PLACES = {
    'the cause': (native) => [undefined, native],
    'a cause 500 links down': (native) => [
      undefined,
      Array.from({ length: 500 }).reduce((cause) => new Context('on', { cause }), native),
    ],
    'a member': (native) => [undefined, aggregateOf(['other', native])],
    'a Failure': (native) => [undefined, erase(native)],
    "a context's value": (native) => [undefined, new Context(native)],
    'a plain cause': (native) => [undefined, { reason: { native } }],
    'the data': (native) => [native],
    'data 500 levels deep': (native) => [Array.from({ length: 500 }).reduce((inner) => [{ inner }], native)],
    'the cause of a failure in data': (native) => [{ last: new Fail('B', 'b', 1, { cause: native }) }],
    'a Set': (native) => [new Set([native])],
    'a Map of another realm': (native) => [runInNewContext('new Map([[1, native]])', { native })],
  };

  const COPIES = {
    'the message': (data, cause) => new Fail('A', `not saved: ${SAID}`, data, { cause }),
    "a context's text": (data, cause) => top(data, cause).context(`save (${SAID})`),
    'the data': (data, cause) => top({ data, copies: [`${SAID}!`] }, cause),
  };

  describe.each(Object.entries(HIDING_PLACES))('the message of a native error in %s', (_, hide) => {
    describe.each(Object.entries(COPIES))('copied to %s', (_, copy) => {
      const error = copy(...hide(runInNewContext('new Error(SAID)', { SAID })));

      test.each(Object.entries(FOR_CLIENTS))('is not sent by %s', async (_, print) => {
        expect(await print(error)).not.toMatch(/hunter2|connect to/);
      });

      test.each(Object.entries(FOR_LOGS))('loses only its credentials in %s', async (_, print) => {
        const text = await print(error);
        expect(text).toContain('connect to postgres://db/x failed');
        expect(text).not.toContain('hunter2');
      });
    });

    test.each(Object.entries(FOR_TERMINALS))('is verbatim in %s', (_, print) => {
      expect(print(COPIES['the message'](...hide(new Error(SAID))))).toContain(SAID);
    });
  });

  class Declined extends Fail {
    toJSON() {
      return { name: this.name, message: this.message, lastFour: this.data.card.slice(-4) };
    }
  }

  describe.each([
    ['bare', (declined) => declined],
    ['under context', (declined) => declined.context('could not pay')],
    ['in a Failure', (declined) => erase(declined)],
    ['as a member', (declined) => aggregateOf([declined])],
    ['in data', (declined) => top([declined])],
    [
      'under a native error',
      (declined) => top(1, new Error('e', { cause: declined })),
      entry.JSON_FOLLOWS_NATIVE_CAUSES,
    ],
  ])("a field that a class's own toJSON hides, %s,", (_, wrap, isWritten = true) => {
    const error = wrap(new Declined('Declined', 'declined', { card: '0000111122223333' }));

    test('stays out of JSON', () => {
      expect(JSON.stringify(error).includes('"lastFour":"3333"')).toBe(isWritten);
      expect(JSON.stringify(error)).not.toContain('00001111');
    });

    test.each(Object.entries({ toResponse: OUTPUTS.toResponse, toLog: OUTPUTS.toLog, ...FOR_TERMINALS }))(
      'stays out of %s',
      async (_, print) => {
        expect(await print(error)).not.toContain('00001111');
      },
    );
  });
}
