import { readFileSync } from 'node:fs';
import { types } from 'node:util';
import { fromPlain, toPlain } from 'failure-compat';
import {
  AggregateFail,
  attempt,
  Context,
  defineEnum,
  defineFail,
  err,
  errAsync,
  Fail,
  Failure,
  isFail,
  ok,
  okAsync,
} from 'failure-core';
import { describe, expect, test } from 'vitest';

class NoUser extends defineFail('NoUser', (data) => `no user ${data.id}`) {}
class Secret extends defineFail('Secret', 'secret') {}
const Port = defineEnum('Port', { Closed: 'closed' });
const Door = defineEnum('Door', { Closed: 'closed' });
class ByHand extends Fail {
  constructor({ id }) {
    super('Manual', `manual ${id}`, id);
  }
}
const LISTED = [NoUser, Port, ByHand];
const thrownBy = (run) => attempt(run, (thrown) => thrown).unwrapErr();

// A Workflow stores this form, so these files are never edited.
describe.each([
  ['ok', ok({ id: 7 })],
  ['ok-void', ok()],
  ['failure', err(new NoUser({ id: 7 }))],
  ['variant', err(new Port.Closed())],
  ['string', err('BadAddress')],
  ['object', err({ type: 'Declined', retry: true })],
])('the sample %s of version 1', (name, result) => {
  const text = readFileSync(new URL(`../../fixtures/plain-v1/${name}.json`, import.meta.url), 'utf8').trim();
  test('is what toPlain writes', () => expect(JSON.stringify(toPlain(result, LISTED))).toBe(text));
  test('opens whole', () => {
    const opened = fromPlain(JSON.parse(text), LISTED);
    expect([{ ...opened }, opened.error?.constructor]).toEqual([{ ...result }, result.error?.constructor]);
  });
});

describe('toPlain', () => {
  test('gives the very same value and data', () => {
    const data = { id: 7n, bytes: new ArrayBuffer(2), seen: new Map([[1, new Date(0)]]) };
    expect(toPlain(ok(data)).value).toBe(data);
    expect(toPlain(err(new NoUser(data)), LISTED).error.data).toBe(data);
    expect(toPlain(err(data)).error).toBe(data);
  });

  test.each([
    ['under context', (failure) => failure.context('private').context('more')],
    ['in a Failure', (failure) => Failure.from(failure.context('private'))],
    ['as the value of a context', (failure) => new Context(failure, { cause: new Secret() })],
  ])('sends a listed failure %s, with no context and no cause', (_, wrap) => {
    const failure = new NoUser({ id: 7 }, { cause: new Error('private') });
    expect(toPlain(err(wrap(failure)), LISTED)).toStrictEqual({
      ok: false,
      error: { name: 'NoUser', kind: 'NoUser', message: 'no user 7', data: { id: 7 } },
    });
  });

  test('throws any other error as raise does', async () => {
    const native = new TypeError('native');
    const signal = { status: 302 };
    expect(thrownBy(() => toPlain(err(native), LISTED))).toBe(native);
    expect(thrownBy(() => toPlain(err(Failure.from(signal)), LISTED))).toBe(signal);
    for (const error of [
      new Secret({ cause: new NoUser({}) }),
      new Door.Closed(),
      new Context('a', { cause: signal }),
    ]) {
      const thrown = thrownBy(() => toPlain(err(error), LISTED));
      expect([thrown.message, isFail(thrown)]).toEqual([error.message, false]);
    }
    await expect(toPlain(errAsync(new NoUser({ id: 7 })))).rejects.toThrow('no user 7');
  });

  test('gives a plain promise for a promise, and refuses what is no result', async () => {
    const pending = toPlain(okAsync(1));
    expect([Object.getPrototypeOf(pending), await pending]).toEqual([
      Promise.prototype,
      { ok: true, value: 1 },
    ]);
    expect(() => toPlain({ id: 7 })).toThrow(TypeError);
  });

  test('keeps a native error behind, in a plain object too', () => {
    expect(toPlain(err({ type: 'Db', reason: new Error('private') })).error).toEqual({
      type: 'Db',
      reason: { name: 'Error' },
    });
  });
});

describe('fromPlain', () => {
  const through = (error, classes) => fromPlain(structuredClone(toPlain(err(error), [Fail])), classes).error;

  test('matches a class by the name of its instances', () => {
    expect(through(new ByHand({ id: 1 }), LISTED)).toBeInstanceOf(ByHand);
    expect(through(new Door.Closed(), [Port, Door])).toBeInstanceOf(Door.Closed);
    expect(through(new Port.Closed(), [Port.Closed])).toBeInstanceOf(Port);
  });

  test('gives any other failure as a Fail', () => {
    const error = through(new Door.Closed(), LISTED);
    expect([error.constructor, { ...error }]).toEqual([Fail, { ...new Door.Closed() }]);
  });

  test('leaves a plain object that has more or less than a failure has', () => {
    for (const error of [
      { kind: 'A', message: 'a' },
      { name: 'NoUser', kind: 'A', message: 'a', field: 'id' },
    ]) {
      expect(fromPlain({ ok: false, error }, LISTED).error).toBe(error);
    }
  });

  test('gives an AsyncResult for a promise, which rejects if that does', async () => {
    expect(
      await fromPlain(Promise.resolve({ ok: true, value: 1 }))
        .map(String)
        .unwrap(),
    ).toBe('1');
    await expect(fromPlain(Promise.reject(new Error('lost')))).rejects.toThrow('lost');
  });

  test.each([
    null,
    undefined,
    [],
    'ok',
    {},
    { ok: 1 },
    { ok: false },
    { ok: false, error: 1 },
    { ok: true, data: 1 },
    new Response(),
  ])('refuses %j', async (input) => {
    const expected = /expected \{ ok: true, value \} or \{ ok: false, error \}/;
    expect(() => fromPlain(input)).toThrow(expected);
    await expect(fromPlain(Promise.resolve(input))).rejects.toThrow(TypeError);
  });
});

describe('what is sent as a listed class comes back as one', () => {
  class Api extends Fail {}
  class Store extends Fail {}
  class Gone extends Api {
    constructor() {
      super('Gone', 'gone');
    }
  }
  class ByStatus extends Fail {
    constructor(status) {
      super(status === 429 ? 'Busy' : 'Denied', 'refused', status);
    }
  }
  class Renamed extends NoUser {
    name = 'Renamed';
  }
  class Thrown extends defineFail('Thrown', 'thrown', { native: true }) {}
  const classes = [Api, Store, ByStatus, NoUser, Thrown, AggregateFail];
  const cross = (error, to = classes, from = classes) =>
    fromPlain(JSON.parse(JSON.stringify(toPlain(err(error), from))), to).error;

  test.each([
    [new Api('Denied', 'no', 1), Api],
    [new Store('Denied', 'no', 1), Store],
    [new Gone(), Api],
    [new ByStatus(429), ByStatus],
    [new ByStatus(403), ByStatus],
    [new Renamed({ id: 1 }), NoUser],
    [new Thrown(), Thrown],
  ])('%o, whatever the order of the list', (error, type) => {
    const arrived = cross(error, [...classes].reverse());
    expect([arrived.constructor, { ...arrived }, types.isNativeError(arrived)]).toEqual([
      type,
      { ...error },
      type === Thrown,
    ]);
  });

  test('also where a minifier has renamed the one base class', () => {
    class Minified extends Fail {}
    expect(cross(new Gone(), [Minified, Port], [Api])).toBeInstanceOf(Minified);
  });

  test('but a failure that the reader does not list is not taken for its base class', () => {
    for (const error of [new NoUser({ id: 1 }), new Renamed({ id: 1 })]) {
      expect([cross(error, [Api]).constructor, cross(error, [Api]).name]).toEqual([Fail, error.name]);
    }
  });

  test('an aggregate keeps its members that are text or listed, under the same allow-list', () => {
    const native = new Error('the connection was refused');
    const inner = new AggregateFail([new NoUser({ id: 1, native }).context('private')]);
    const arrived = cross(new AggregateFail(['text', inner, new Secret(), native, `db: ${native.message}`]));
    expect([arrived.message, arrived.data]).toEqual(['5 failures', undefined]);
    expect(arrived.errors).toStrictEqual([
      'text',
      new AggregateFail([new NoUser({ id: 1, native: { name: 'Error' } })]),
    ]);
  });
});
