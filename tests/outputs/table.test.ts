// Every output against every kind of input.
import { runInNewContext } from 'node:vm';
import { deserialize, deserializeResult, serialize, serializeResult } from 'failure-compat';
import { AggregateFail, Context, Fail, Failure, ok } from 'failure-core';
import { describe, expect, test } from 'vitest';
import { FOR_CLIENTS, FOR_LOGS, FOR_TERMINALS, OUTPUTS } from './outputs.ts';

const SAID = 'connect to postgres://app:hunter2@db/x failed';
const top = (data, cause) => new Fail('Top', 'top', data, { cause });
/** Gives what `make` builds round an object, after that object has been pointed back at it. */
const cyclic = (make, holder = {}) => (holder.back = make(holder));

function doubling() {
  let shared = {};
  for (let level = 0; level < 40; level++) shared = { a: shared, b: shared };
  return shared;
}

const SHAPES = {
  'a cycle through causes'() {
    const error = top();
    error.cause = new Error('inner', { cause: error });
    return error;
  },
  'a cycle through a plain cause': () => cyclic((job) => top(undefined, job)),
  'a cycle through members'() {
    const aggregate = new AggregateFail([]);
    aggregate.errors.push(top(undefined, aggregate), aggregate);
    return aggregate.errors[0];
  },
  'a cycle through data': () => cyclic((data) => top(data)),
  'a cycle through a Map in data': () => cyclic((data) => top(new Map([[data, data]]))),
  "a cycle through a context's value": () =>
    top(
      undefined,
      cyclic((value) => new Context(value)),
    ),
  'a cycle through a Failure': () =>
    top(
      undefined,
      cyclic((thrown) => Failure.from(thrown)),
    ),
  'a cycle through a toJSON': () => cyclic((holder) => top({ toJSON: () => ({ inner: holder.back }) })),
  'shared objects in data': () => top(doubling()),
  'shared objects in a cause': () => top(undefined, doubling()),
  "shared objects in a context's value": () => top(undefined, new Context(doubling())),
  'shared members'() {
    let shared = new Error('root');
    for (let level = 0; level < 40; level++) shared = new AggregateFail([shared, shared]);
    return top(undefined, shared);
  },
  bigints: () => top({ id: 1n }, new Context({ id: 2n }, { cause: 3n })),
};

describe.each(Object.entries(OUTPUTS))('%s', (_, print) => {
  test.each(Object.entries(SHAPES))('ends on %s', async (_, make) => {
    const text = await print(make());
    expect(text).toContain('top');
    expect(text.length).toBeLessThan(10_000_000);
  });

  test('shows the bigint in the value of a context', async () => {
    expect(await print(new Context({ id: 12345n }))).toContain('12345');
  });
});

/** Each puts a native error somewhere beneath a failure, and gives that failure's data and cause. */
const HIDING_PLACES = {
  'the cause': (native) => [undefined, native],
  'a cause 500 links down': (native) => [
    undefined,
    Array.from({ length: 500 }).reduce((cause) => new Context('on', { cause }), native),
  ],
  'a member': (native) => [undefined, new AggregateFail(['other', native])],
  'a Failure': (native) => [undefined, Failure.from(native)],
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

    test.each(Object.entries(FOR_CLIENTS))('stays behind in %s', async (_, print) => {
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
  ['in a Failure', (declined) => Failure.from(declined)],
  ['as a member', (declined) => new AggregateFail([declined])],
  ['in data', (declined) => top([declined])],
  ['under a native error', (declined) => top(1, new Error('e', { cause: declined }))],
])("a field that a class's own toJSON hides, %s,", (_, wrap) => {
  const error = wrap(new Declined('Declined', 'declined', { card: '0000111122223333' }));

  test('stays out of JSON', () => {
    expect(JSON.stringify(error)).toContain('"lastFour":"3333"');
    expect(JSON.stringify(error)).not.toContain('00001111');
  });

  test.each(Object.entries({ toResponse: OUTPUTS.toResponse, toLog: OUTPUTS.toLog, ...FOR_TERMINALS }))(
    'stays out of %s',
    async (_, print) => {
      expect(await print(error)).not.toContain('00001111');
    },
  );
});

describe('what is no secret stays as it is', () => {
  test.each(['keyword=tea', 'assignee=bob', 'author=ann', 'monkey=1', 'design=flat', 'bypass=cache'])(
    'a query with %s',
    async (query) => {
      const text = `nothing at https://shop.test/search?${query}`;
      const error = new Context(`failed: ${text}`, { cause: new Error(text) });
      for (const print of [FOR_LOGS.serialize, FOR_LOGS['JSON.stringify']]) {
        expect(await print(error)).not.toContain('left out');
      }
    },
  );

  test('a URL that the author wrote, though a native error names it too', () => {
    const data = { url: 'postgres://app:hunter2@db/x' };
    const error = top(data, new Error(SAID));
    expect(JSON.parse(JSON.stringify(error)).data).toEqual(data);
    expect(deserialize(serialize(error)).value.data).toEqual(data);
  });

  test('an instance of a domain class with send and close', () => {
    class Invoice {
      total = 12;
      send() {}
      close() {}
    }
    class Order {
      args = ['gift'];
      invoice = new Invoice();
    }
    const { value } = deserializeResult(serializeResult(ok(new Order())));
    expect(value).toEqual({ args: ['gift'], invoice: { total: 12 } });
  });
});

test('a statement is redacted only where the driver has formatted the arguments into it', () => {
  const fieldsOf = (fields) => serialize(Object.assign(new Error('deadlock'), fields)).nodes[0].fields;
  expect(fieldsOf({ sql: "SET pin = 'hunter2'" })).toEqual({ sql: '[left out]' });
  expect(fieldsOf({ sql: 'SET pin = ?', values: ['hunter2'] })).toEqual({
    sql: 'SET pin = ?',
    values: '[left out]',
  });
});
