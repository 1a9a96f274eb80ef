import { types } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { asyncResult, Context, defineEnum, defineFail, err, errMsg, Fail, ok } from '../../index.ts';

class NotFound extends defineFail('NotFound', (id) => `no user ${id}`) {}
class Plain extends defineFail('Plain', 'plain') {}
const error = new NotFound(1);

test('ok is a boolean beside value or error', () => {
  expect([{ ...ok(1) }, { ...err(2) }, { ...ok() }]).toEqual([
    { ok: true, value: 1 },
    { ok: false, error: 2 },
    { ok: true, value: undefined },
  ]);
  expect([ok(1).isOk(), ok(1).isErr(), err(1).isOk(), err(1).isErr()]).toEqual([true, false, false, true]);
});

test('toEqual compares contents, though results are iterable', () => {
  expect(ok(1)).not.toEqual(ok(2));
  expect(err(1)).not.toEqual(err(2));
  expect(ok(1)).not.toEqual(err(1));
  expect(err(new NotFound(1))).toStrictEqual(err(new NotFound(1)));
});

// Each row: method, arguments, what ok(2) gives, what err(error) gives.
const table = [
  ['match', [{ ok: (n) => n + 1, err: (e) => e.data }], 3, 1],
  ['map', [(n) => n * 2], ok(4), err(error)],
  ['mapErr', [(e) => e.kind], ok(2), err('NotFound')],
  ['andThen', [(n) => err(n)], err(2), err(error)],
  ['orElse', [(e) => ok(e.data)], ok(2), ok(1)],
  ['tap', [() => 'ignored'], ok(2), err(error)],
  ['tapErr', [() => 'ignored'], ok(2), err(error)],
  ['context', ['why'], ok(2), err(new Context('why', { cause: error }))],
  ['withContext', [(e) => e.kind], ok(2), err(new Context('NotFound', { cause: error }))],
  ['wrapErr', [Plain], ok(2), err(new Plain({ cause: error }))],
  ['wrapErr', [NotFound, 9], ok(2), err(new NotFound(9, { cause: error }))],
  ['catchKind', ['NotFound', (e) => ok(e.data)], ok(2), ok(1)],
  ['catchKind', ['Plain', () => ok(0)], ok(2), err(error)],
  ['unwrapOr', [0], 2, 0],
  ['unwrapOrElse', [(e) => e.data], 2, 1],
];

describe.each(table)('%s %#', (method, args, fromOk, fromErr) => {
  test('on a Result', () => {
    expect([ok(2)[method](...args), err(error)[method](...args)]).toStrictEqual([fromOk, fromErr]);
  });

  test('on an AsyncResult, with sync and async callbacks', async () => {
    const isCallback = (arg) => typeof arg === 'function' && !arg.prototype;
    const slow = args.map((arg) => (isCallback(arg) ? async (input) => arg(input) : arg));
    for (const given of [args, slow]) {
      const outcomes = [ok(2), err(error)].map((result) => asyncResult(result)[method](...given));
      expect(await Promise.all(outcomes)).toStrictEqual([fromOk, fromErr]);
    }
  });
});

test('an Ok gives itself for every method that is about the error', () => {
  const result = ok(1);
  const callback = vi.fn();
  for (const method of ['mapErr', 'orElse', 'tapErr', 'context', 'withContext', 'wrapErr']) {
    expect(result[method](callback)).toBe(result);
  }
  expect(result.catchKind('NotFound', callback)).toBe(result);
  expect(callback).not.toHaveBeenCalled();
});

test('tap and tapErr see their own side only', () => {
  const seen = [];
  for (const result of [ok(1), err(2)])
    result.tap((n) => seen.push(['ok', n])).tapErr((n) => seen.push(['err', n]));
  expect(seen).toEqual([
    ['ok', 1],
    ['err', 2],
  ]);
});

test('catchKind sees through context', () => {
  const explained = err(error).context('a').context('b');
  expect(explained.catchKind('NotFound', (...args) => ok(args))).toEqual(ok([error, explained.error]));
});

test('catchKind tells classes of one kind apart', async () => {
  const [UserError, FileError] = ['UserError', 'FileError'].map((name) =>
    defineEnum(name, { NotFound: 'none' }),
  );
  const failed = err(new UserError.NotFound()).context('a');
  expect(failed.catchKind(FileError.NotFound, ok)).toBe(failed);
  expect(await asyncResult(failed).catchKind(UserError.NotFound, ok)).toEqual(ok(failed.error.cause));
});

test.each([
  ['its data is left out', defineFail('Loose', (data) => `got ${data}`), [], 'got undefined'],
  [
    'a hand-written class has its data left out',
    class extends Fail {
      constructor(data, options) {
        super('A', `got ${data}`, data, options);
      }
    },
    [],
    'got undefined',
  ],
  [
    'a class drops its options',
    class extends Fail {
      constructor(data) {
        super('A', `got ${data}`, data);
      }
    },
    [1],
    'got 1',
  ],
])('wrapErr keeps the cause when %s', async (_, type, data, message) => {
  for (const result of [
    err(error).wrapErr(type, ...data),
    await asyncResult(err(error)).wrapErr(type, ...data),
  ]) {
    expect([result.error.cause === error, result.error.data, result.error.message]).toEqual([
      true,
      data[0],
      message,
    ]);
  }
});

test("orThrow gives a failure an own stack, which follows its class's and stays out of equality", () => {
  class Custom extends Plain {
    get stack() {
      return `custom ${this.message}`;
    }
  }
  const failure = new Custom();
  expect(() => err(failure).orThrow()).toThrow(failure);
  failure.message = 'changed';
  expect([Object.hasOwn(failure, 'stack'), failure.stack, Object.keys(failure).includes('stack')]).toEqual([
    true,
    'custom changed',
    false,
  ]);
  expect(() => err(Object.freeze(new Plain())).orThrow()).toThrow(Plain);
});

describe.each([
  ['Result', (result) => result],
  ['AsyncResult', asyncResult],
])('leaving a %s', (_, lift) => {
  const thrownBy = (run) =>
    (async () => run())().then(
      () => expect.unreachable(),
      (thrown) => thrown,
    );
  const cause = errMsg('inner').context('outer');

  test('gives the side that is asked for', async () => {
    const result = lift(ok(1));
    expect(
      await Promise.all([result.orThrow(), result.unwrap(), result.expect('x'), lift(err(2)).unwrapErr()]),
    ).toEqual([1, 1, 1, 2]);
  });

  test('orThrow throws the error itself', async () => {
    expect(await thrownBy(() => lift(err(cause)).orThrow())).toBe(cause);
  });

  test.each([
    [() => lift(err(cause)).unwrap(), 'unwrap on an Err: outer: inner', cause],
    [() => lift(err(cause)).expect('checked above'), 'checked above: outer: inner', cause],
    [() => lift(ok({ id: 1 })).unwrapErr(), 'unwrapErr on an Ok: {"id":1}', { id: 1 }],
  ])('a bug %# is a native Panic', async (run, message, expectedCause) => {
    const panic = await thrownBy(run);
    expect([types.isNativeError(panic), panic.name, panic.message, panic.cause]).toEqual([
      true,
      'Panic',
      message,
      expectedCause,
    ]);
    expect(panic.stack).toMatch(/\n {4}at /);
  });

  test.each(['map', 'andThen', 'tap', 'mapErr', 'orElse', 'tapErr', 'withContext', 'unwrapOrElse'])(
    '%s lets a throw through',
    async (method) => {
      const result = ['map', 'andThen', 'tap'].includes(method) ? ok(1) : err(1);
      const bug = new Error('bug');
      const thrower = () => {
        throw bug;
      };
      expect(await thrownBy(() => lift(result)[method](thrower))).toBe(bug);
      expect(await thrownBy(() => asyncResult(result)[method](async () => thrower()))).toBe(bug);
    },
  );
});

describe('AsyncResult', () => {
  test('is a real promise, and leaves its source alone', async () => {
    const source = Promise.resolve(ok(1));
    const lifted = asyncResult(source);
    expect([types.isPromise(lifted), Promise.resolve(lifted) === lifted, 'map' in source]).toEqual([
      true,
      true,
      false,
    ]);
    expect(await asyncResult({ then: (resolve) => resolve(ok(2)) })).toEqual(ok(2));
  });

  test('waits for an async tap', async () => {
    const order = [];
    await asyncResult(ok(1))
      .tap(async () => order.push(await new Promise((resolve) => setTimeout(resolve, 1, 'tap'))))
      .map(() => order.push('map'));
    expect(order).toEqual(['tap', 'map']);
  });
});

describe('laws', () => {
  const result = fc.oneof(fc.integer().map(ok), fc.string().map(err));
  const step = fc.func(result);
  const change = fc.func(fc.integer());
  const holds = (...args) => fc.assert(fc.property(...args), { seed: 1 });

  test('ok is the identity of andThen, and err of orElse', () => {
    holds(fc.integer(), step, result, (n, f, r) => {
      expect([ok(n).andThen(f), err(n).orElse(f), r.andThen(ok), r.orElse(err)]).toEqual([f(n), f(n), r, r]);
    });
  });

  test('andThen is associative', () => {
    holds(result, step, step, (r, f, g) => {
      expect(r.andThen(f).andThen(g)).toEqual(r.andThen((n) => f(n).andThen(g)));
    });
  });

  test('map keeps identity and composition', () => {
    holds(result, change, change, (r, f, g) => {
      expect([r.map((n) => n), r.map(f).map(g)]).toEqual([r, r.map((n) => g(f(n)))]);
    });
  });
});
