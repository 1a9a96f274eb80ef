import { PassThrough } from 'node:stream';
import { AggregateFail, Context, Fail, Failure } from 'failure-core';
import { describe, expect, test } from 'vitest';
import { deserialize, serialize, toError } from '../../index.ts';

const viaJson = (data) => JSON.parse(JSON.stringify(data));
const roundTrip = (error) => deserialize(viaJson(serialize(error, { backtrace: true }))).unwrap();
const over = (cause, message = 'between') => new Fail('A', message, undefined, { cause });

const SAID = 'no route to postgres://app:hunter2@db/main';
const SAFE = 'no route to postgres://db/main';
const native = new Error(SAID);
const twice = (text) => `first ${text} and then ${text}`;

const amongLinks = [
  ['its cause', { cause: native }],
  ['its data', { data: native }],
  ['the cause of its cause', { cause: over(over(native)) }],
  ['an erased cause', { cause: over(Failure.from(native)) }],
  ['the data of its cause', { cause: new Context(native) }],
  ['the cause of its data', { data: over(native) }],
  ['a member', { cause: new AggregateFail([over(1), new AggregateError([over(native)])]) }],
];
const inData = [
  ['a field of its data', { data: { sql: 'select 1', tries: [{ error: native }] } }],
  ['a map in the data of its cause', { cause: new Fail('A', 'a', new Map([['db', new Set([native])]])) }],
  ['a field of a native cause', { cause: Object.assign(new Error('query failed'), { original: native }) }],
  [
    'the last of many members',
    { cause: new AggregateFail([...Array(500).keys(), native].map((e) => over(e))) },
  ],
];
const quoting = ({ data, cause }) => new Fail('B', twice(SAID), data, { cause });

describe('a message loses the credentials that it quotes', () => {
  test.each([...amongLinks, ...inData])('on the wire, from %s', (_, parts) => {
    const error = quoting(parts);
    for (const form of [error, Failure.from(error), toError(error)]) {
      expect(roundTrip(form).message).toBe(twice(SAFE));
      expect(JSON.stringify(serialize(form, { backtrace: true }))).not.toContain('hunter2');
    }
  });

  test.each(amongLinks)('in JSON, from %s', (_, parts) => {
    expect(viaJson(quoting(parts)).message).toBe(twice(SAFE));
    expect(JSON.stringify(quoting(parts))).not.toContain('hunter2');
  });

  test('where it is also the data, as the text of a context is', () => {
    const error = new Context(`so: ${SAID}`, { cause: over(native) });
    expect(roundTrip(error).data).toBe(`so: ${SAFE}`);
    for (const form of [error, Failure.from(error), toError(error)])
      expect(JSON.stringify(serialize(form, { backtrace: true }))).not.toContain('hunter2');
  });

  test('where a native copy has been given a longer one', () => {
    const copy = toError(over(native, SAID));
    copy.message = `again: ${copy.message}`;
    expect(roundTrip(copy).message).toBe(`again: ${SAFE}`);
  });

  test("with the query of a client's error that a native error repeats", () => {
    const client = Object.assign(new Error('GET https://u:hunter2@api/a?q=hunter2 failed'), { request: {} });
    const outer = new Error(`${SAID}, as ${client.message}`, { cause: client });
    const error = new Fail('B', `b: ${outer.message}`, client, { cause: outer });
    expect(roundTrip(error).message).toBe(`b: ${SAFE}, as GET https://api/a?[left out] failed`);
    expect(JSON.stringify(serialize(error, { backtrace: true }))).not.toContain('hunter2');
  });
});

describe('what stays as it is', () => {
  const OWN = 'see https://me:mine@docs/?key=1 for $& ';

  test.each(amongLinks)("the author's words round a quote from %s", (_, { data, cause }) => {
    const error = new Fail('B', OWN + SAID, data, { cause });
    expect([roundTrip(error).message, viaJson(error).message]).toEqual([OWN + SAFE, OWN + SAFE]);
  });

  test("a quote of the user's own failure, string or object", () => {
    for (const cause of [over(undefined, SAID), SAID, { message: SAID }]) {
      const error = over(over(cause), SAID);
      expect([roundTrip(error).message, viaJson(error).message]).toEqual([SAID, SAID]);
    }
  });

  test('data that embeds no native message', () => {
    expect(roundTrip(new Context(OWN, { cause: native })).data).toBe(OWN);
    for (const data of [OWN, { text: OWN }])
      expect(roundTrip(new Fail('B', `b: ${SAID}`, data, { cause: native })).data).toEqual(data);
  });

  test("a harmless query of a native error above a client's", () => {
    const cause = Object.assign(new Error('refused'), { request: {} });
    const error = new Error('see https://docs/?id=7', { cause });
    expect([roundTrip(error).message, viaJson(over(error)).cause.message]).toEqual([
      error.message,
      error.message,
    ]);
  });

  test('a query that has been left out, however often it is sent on', () => {
    const sent = roundTrip(Object.assign(new Error('GET https://api/a?q=1 failed'), { request: {} }));
    const messages = [sent, roundTrip(roundTrip(sent)), viaJson(over(sent)).cause].map(
      ({ message }) => message,
    );
    expect(messages).toEqual(Array(3).fill('GET https://api/a?[left out] failed'));
  });

  test('a message above data that is cyclic, unreadable or a stream', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const data = { proxy, stream: new PassThrough(), bytes: new Uint8Array(8) };
    data.self = data;
    const error = new Fail('B', OWN, data);
    error.cause = over(error);
    expect([roundTrip(error).message, viaJson(error).message]).toEqual([OWN, OWN]);
  });
});
