// Errors that are not an `Error`, and what the JSON writer and the allow-list do and do not change.
import { parse } from 'node:querystring';
import { raise, serialize, toError } from 'failure-compat';
import {
  AggregateFail,
  attempt,
  Context,
  defineEnum,
  defineFail,
  Fail,
  Failure,
  formatChain,
  report,
} from 'failure-core';
import { toResponse } from 'failure-web/response';
import { describe, expect, test } from 'vitest';
import { FOR_LOGS, FOR_TERMINALS } from './outputs.ts';

const SAID = 'cannot reach postgres://app:hunter2@db/x';
const json = (value) => JSON.parse(JSON.stringify(value));
const top = (data, cause) => new Fail('Top', 'top', data, { cause });
const closed = Object.assign(new Event('close'), { code: 1006, reason: 'gone away' });

describe.each([
  ['a list of objects', [{ field: 'mail', message: 'is required' }, { row: 2 }], /is required[^]*row/],
  ['a list of failures', [top(1, new Error('the disk is full'))], /the disk is full/],
  ['an event', closed, /Event close 1006 gone away/],
  [
    'an error event',
    Object.assign(new Event('error'), { message: '', error: new Error('refused') }),
    /Event error refused/,
  ],
  ['a response', new Response(null, { status: 503 }), /Response 503/],
  ['an object with no prototype', parse('page=2'), /page/],
  ['a Map', new Map([['tea', 3]]), /tea/],
])('%s', (_, value, pattern) => {
  test.each(Object.entries({ ...FOR_LOGS, ...FOR_TERMINALS }))('keeps its text in %s', async (_, print) => {
    expect(await print(Failure.from(value).context('outer'))).toMatch(pattern);
  });
});

test('a list of errors reads as an aggregate does, and a list as the value of a context does not', () => {
  const members = ['a', top(1, 'why')];
  for (const print of [formatChain, report]) expect(print(members)).toBe(print(new AggregateFail(members)));
  expect(toError(members)).toBeInstanceOf(AggregateError);
  expect([new Context(['a', 1]).message, new Context([{ id: 1 }]).message]).toEqual(['a,1', '{"id":1}']);
});

test('the terminal gets every mark that reorders a line as an escape, and other text as it is', () => {
  expect(formatChain('\u2066\u2067\u2068\u2069\u202e \u05d0\u200d')).toBe(
    '\\u2066\\u2067\\u2068\\u2069\\u202e \u05d0\u200d',
  );
});

describe('every value goes through the same steps', () => {
  const cause = new Error(SAID);
  class Extended extends Fail {
    toJSON() {
      return Object.assign(super.toJSON(), { reason: this.cause.message, id: 1n });
    }
  }
  test('two keys that differ only in a password both stay', () => {
    const natives = [cause, new Error(SAID.replace('hunter2', 'other'))];
    const error = top(
      Object.fromEntries(natives.map(({ message }, index) => [message, index])),
      new AggregateFail(natives),
    );
    expect(Object.values(json(error).data)).toEqual([0, 1]);
    expect(Object.values(serialize(error).nodes[1].fields)).toEqual([0, 1]);
  });

  test('past the budget, what super.toJSON() wrote is not taken for a repeat', () => {
    const inner = new Extended('B', 'b', { row: { id: 1 } }, { cause });
    expect(json(top('x'.repeat(200_000), inner)).cause.data).toEqual({ row: { id: 1 } });
  });

  test.each([[{ mail: 'is taken' }], [[{ field: 'mail', message: 'is taken' }]], [[]], ['text']])(
    "a failure's own errors field %j is kept",
    (errors) => expect(json(Object.assign(top(), { errors })).errors).toEqual(errors),
  );

  test('the members of our own aggregate are still links', () => {
    expect(json(new AggregateFail(['a', new TypeError('b')])).errors).toEqual([
      { message: 'a' },
      { name: 'TypeError', message: 'b' },
    ]);
  });
});

describe.each([
  ['a variant', defineEnum('Pay', { Failure: 'failed' }).Failure, 'Failure'],
  ['a variant', defineEnum('Pay', { Context: 'failed' }).Context, 'Context'],
  ['a class', defineFail('Failure', 'failed'), 'Failure'],
])('%s with one of our kinds', (_, Type, kind) => {
  const error = new Type({ cause: { status: 402 } });
  test('is sent and raised as any other', async () => {
    expect((await toResponse(error, { status: { _: 402 } }).json()).kind).toBe(kind);
    expect(attempt(() => raise(error)).error.name).toBe(error.name);
  });
});
