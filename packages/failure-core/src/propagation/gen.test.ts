import { describe, expect, test } from 'vitest';
import {
  asyncResult,
  defineFail,
  err,
  Failure,
  fallible,
  formatChain,
  gen,
  genFn,
  matchError,
  ok,
} from '../index.ts';

class First extends defineFail('First', 'first') {}
class Second extends defineFail('Second', 'second') {}
const tick = () => new Promise((resolve) => setTimeout(resolve));

test('yield* gives the value or leaves with the error', () => {
  const log = [];
  const add = genFn(function* (a, b) {
    const sum = (yield* a) + (yield* b);
    log.push(sum);
    return sum;
  });
  const failed = err('no');
  expect(add(ok(1), ok(2))).toEqual(ok(3));
  expect(add(ok(1), failed)).toBe(failed);
  expect(log).toEqual([3]);
});

test.each([
  [ok(1), ok(1)],
  [err(1), err(1)],
  [undefined, ok()],
  [{ ok: false, error: 1 }, ok({ ok: false, error: 1 })],
])('returning %j', async (returned, expected) => {
  expect(
    gen(function* () {
      return yield* ok(returned);
    }),
  ).toEqual(expected);
  expect(
    await gen(async function* () {
      return yield* ok(returned);
    }),
  ).toEqual(expected);
});

test('genFn and fallible keep this', () => {
  function* body() {
    return yield* ok(this.count);
  }
  const owner = { count: 2, typed: genFn(body), erased: fallible(body) };
  expect([owner.typed(), owner.erased()]).toEqual([ok(2), ok(2)]);
});

test('an async generator takes results, AsyncResults and awaited promises', async () => {
  const add = genFn(async function* (a, b, c) {
    return (yield* a) + (yield* asyncResult(b)) + (yield* await Promise.resolve(c));
  });
  expect(await add(ok(1), ok(2), ok(3)).map(String)).toEqual(ok('6'));
  const failed = [add(err('a'), ok(2), ok(3)), add(ok(1), err('b'), ok(3)), add(ok(1), ok(2), err('c'))];
  expect(await Promise.all(failed)).toEqual([err('a'), err('b'), err('c')]);
});

test('fallible makes a Failure of each error, yielded or returned', async () => {
  const error = new First();
  const outcomes = [
    fallible(function* () {
      yield* err(error);
    })(),
    await fallible(async function* () {
      return yield* ok(err(error));
    })(),
  ];
  for (const outcome of outcomes)
    expect([outcome.error instanceof Failure, outcome.error.asFail()]).toEqual([true, error]);
});

test('a throw is not caught, and a catch block does not see an exit', async () => {
  const bug = new Error('bug');
  function* throws() {
    yield* ok();
    throw bug;
  }
  expect(() => gen(throws)).toThrow(bug);
  await expect(
    gen(async function* () {
      yield* asyncResult(Promise.reject(bug));
    }),
  ).rejects.toBe(bug);
  const guarded = gen(function* () {
    try {
      yield* err('exit');
    } catch {
      return 'caught';
    }
  });
  expect(guarded).toEqual(err('exit'));
});

describe('an early exit', () => {
  test('runs finally and using', () => {
    const log = [];
    const result = gen(function* () {
      using _resource = { [Symbol.dispose]: () => log.push('using') };
      try {
        yield* err('no');
      } finally {
        log.push(yield* ok('finally'));
      }
    });
    expect([result, log]).toEqual([err('no'), ['finally', 'using']]);
  });

  test('waits for finally and await using', async () => {
    const log = [];
    const result = await gen(async function* () {
      await using _resource = { [Symbol.asyncDispose]: () => tick().then(() => log.push('await using')) };
      try {
        yield* asyncResult(err('no'));
      } finally {
        await tick();
        log.push(yield* asyncResult(ok('finally')));
      }
    });
    expect([result, log]).toEqual([err('no'), ['finally', 'await using']]);
  });

  const withCleanUp = (cleanUp, log = []) => {
    function* body() {
      try {
        try {
          yield* err(new First());
        } finally {
          // eslint-disable-next-line no-unsafe-finally -- users write this too
          return yield* cleanUp();
        }
      } finally {
        log.push('outer');
      }
    }
    const later = gen(async function* () {
      return yield* body();
    });
    return [(async () => gen(body))(), later];
  };

  test.each([
    ['yields', () => err(new Second())],
    ['returns', () => ok(err(new Second()))],
  ])('keeps both errors when clean-up %s one, and matches as the first', async (_, cleanUp) => {
    const log = [];
    for (const { error } of await Promise.all(withCleanUp(cleanUp, log))) {
      expect(formatChain(error)).toBe('clean-up failed [second]: first');
      expect(matchError(error, { First: () => 1, Second: () => 2 })).toBe(1);
    }
    expect(log).toEqual(['outer', 'outer']);
  });

  test('keeps its error when clean-up returns a value', async () => {
    expect(await Promise.all(withCleanUp(() => ok('value')))).toEqual([err(new First()), err(new First())]);
  });

  test('throws both errors when clean-up throws', async () => {
    const bug = new Error('bug');
    const outcomes = withCleanUp(() => {
      throw bug;
    });
    for (const { reason } of await Promise.allSettled(outcomes)) {
      expect([reason instanceof AggregateError, reason.errors]).toEqual([true, [bug, new First()]]);
    }
  });
});

test.each([ok(1), err(1), undefined])('a bare yield of %j says to write yield*', async (value) => {
  const log = [];
  function* body() {
    try {
      yield value;
    } finally {
      log.push('finally');
    }
  }
  const mistake = new TypeError('write yield*, not yield');
  expect(() => gen(body)).toThrow(mistake);
  await expect(
    gen(async function* () {
      yield value;
    }),
  ).rejects.toThrow(mistake);
  expect(log).toEqual(['finally']);
});

test.each([() => ok(1), async () => ok(1), () => {}, [].values(), undefined])(
  'a body of %o says to write function*',
  (body) => {
    for (const run of [() => gen(body), genFn(body), fallible(body)]) {
      expect(run).toThrow(new TypeError('expected a generator: write function* or async function*'));
    }
  },
);

test('gen takes a class as self, for a static method', () => {
  const result = gen(First, function* () {
    return yield* ok(this);
  });
  expect(result.value).toBe(First);
});
