// What the allow-list withholds from a failure's own text and data, and what it leaves unchanged.
import { Context, err, Fail, formatChain } from 'failure-core/mini';
import { describe, expect, test } from 'vitest';

const SAID = 'cannot reach postgres://app:hunter2@db/x';
const top = (data, cause) => new Fail('Top', 'top', data, { cause });

export function testScreening({ FOR_CLIENTS, FOR_LOGS, toPlain, toResponse, erase }) {
  const sentData = (error) => toPlain(err(error), [Fail]).error.data;

  describe('a native message in the data', () => {
    const cause = new Error(SAID);
    class Extended extends Fail {
      toJSON() {
        return Object.assign(super.toJSON(), { reason: this.cause.message, id: 1n });
      }
    }
    class Job {
      #error = cause;
      toJSON() {
        return { last: formatChain(this.#error) };
      }
    }

    describe.each([
      ['a key', { [SAID]: 1 }],
      ['a key of a Map', new Map([[SAID, 1]])],
      ['what a toJSON returns from a private field', new Job()],
      [
        'what a getter returns',
        {
          get last() {
            return SAID;
          },
        },
      ],
      ['what is added to super.toJSON()', [new Extended('B', 'b', 1, { cause })]],
    ])('%s', (_, data) => {
      test.each(Object.entries({ ...FOR_CLIENTS, ...FOR_LOGS }))(
        'has no password in %s',
        async (name, print) => {
          expect(await print(top(data, cause))).not.toMatch(name in FOR_CLIENTS ? /cannot reach/ : /hunter2/);
        },
      );
    });
  });

  describe.each([
    ['its cause', (failure, native) => Object.assign(failure, { cause: native })],
    ['its data', (failure, native) => Object.assign(failure, { data: native })],
    ['a field of its own', (failure, native) => Object.assign(failure, { upstream: native })],
    ['a hidden field', (failure, native) => Object.defineProperty(failure, 'upstream', { value: native })],
    ...['name', 'kind', 'message'].map((key) => [
      `the ${key} field of its data`,
      (failure, native) => Object.assign(failure, { data: { [key]: native } }),
    ]),
  ])('a failure that quotes the native error in %s', (_, attach) => {
    test.each(Object.entries({ ...FOR_CLIENTS, ...FOR_LOGS }))(
      'has no password in %s',
      async (name, print) => {
        const failure = attach(new Fail('A', `failed: ${SAID}`), new Error(SAID));
        expect(await print(failure)).not.toMatch(name in FOR_CLIENTS ? /cannot reach/ : /hunter2/);
      },
    );
  });

  describe('a short cause', () => {
    const detailOf = async (error) => (await toResponse(error).json()).detail;
    const quoting = (cause) => new Fail('A', `user 1 ${cause.message ?? cause}`, 1, { cause });

    test.each(['not found', 1, new Error('timeout'), 'twelve chars'])(
      "such as %o leaves the author's text alone",
      async (cause) => {
        expect(await detailOf(quoting(cause))).toBe(quoting(cause).message);
      },
    );

    test.each(['thirteen char', 'pin=1234', new Error('a@b.c')])('is not one such as %o', async (cause) => {
      expect(await detailOf(quoting(cause))).toBeUndefined();
    });

    test("is still withheld where it is the error's whole message", async () => {
      for (const error of [new Error('secret'), new Context(new Error('secret')), erase('secret')]) {
        expect(await detailOf(error)).toBeUndefined();
      }
      expect(sentData(top([erase(Object.assign(new Error('secret'), { data: 'private' }))]))).toEqual([
        { name: 'Error' },
      ]);
    });
  });

  test('when one value is withheld, the values beside it keep their types, and the original is unchanged', () => {
    const rest = { at: new Date(0), cents: 5n, bytes: Uint8Array.of(1), pattern: /a/, none: undefined };
    const data = {
      ...rest,
      copy: SAID,
      seen: new Map([
        [1n, SAID],
        [2n, rest.at],
      ]),
      tags: new Set([1n, new Error(SAID)]),
    };
    expect(sentData(top(data))).toEqual({
      ...rest,
      seen: new Map([
        [1n, undefined],
        [2n, rest.at],
      ]),
      tags: new Set([1n, { name: 'Error' }]),
    });
    expect([data.copy, data.seen.get(1n)]).toEqual([SAID, SAID]);
  });
}
