import { expectTypeOf, test } from 'vitest';
import {
  type AsyncResult,
  attempt,
  type Context,
  defineFail,
  err,
  type Exit,
  type Failure,
  fallible,
  gen,
  genFn,
  ok,
  type Result,
} from 'failure-core';

class A extends defineFail('A', 'a') {}
class B extends defineFail('B', 'b') {}
declare const a: Result<number, A>;
declare const b: Result<string, B>;
declare const later: AsyncResult<boolean, B>;

test('the error type is the union of all that is yielded or returned', () => {
  const run = genFn(function* (flag: boolean) {
    const count = yield* a;
    if (flag) return err(new B());
    return count;
  });
  expectTypeOf(run).parameters.toEqualTypeOf<[flag: boolean]>();
  expectTypeOf(run(true)).toEqualTypeOf<Result<number, A | B>>();
});

test('a returned Result is passed on, and nothing returned is void', () => {
  expectTypeOf(
    gen(function* () {
      yield* a;
      return b;
    }),
  ).toEqualTypeOf<Result<string, A | B>>();
  expectTypeOf(
    gen(function* () {
      yield* a;
    }),
  ).toEqualTypeOf<Result<void, A>>();
  expectTypeOf(
    gen(function* () {
      return (yield* ok(1)) > 0 ? ok('x' as string) : (1 as number);
    }),
  ).toEqualTypeOf<Result<string | number, never>>();
  expectTypeOf(
    gen(function* () {
      yield* a;
      return err(new B());
    }),
  ).toEqualTypeOf<Result<never, A | B>>();
});

test('a value that looks like a Result is only a value', () => {
  const run = genFn(function* () {
    return { ok: true as const, value: yield* a, error: 'none' };
  });
  expectTypeOf(run()).toEqualTypeOf<Result<{ ok: true; value: number; error: string }, A>>();
});

test('returning any or unknown does not blur the errors', () => {
  const run = genFn(function* () {
    return JSON.parse(String(yield* a));
  });
  expectTypeOf(run().unwrapErr()).toEqualTypeOf<A>();
});

test('a plain Error in the union does not swallow a failure', () => {
  const result = gen(function* () {
    yield* attempt(() => 1);
    yield* a;
  });
  expectTypeOf(result.unwrapErr()).extract<{ kind: 'A' }>().toEqualTypeOf<A>();
  const explained = gen(function* () {
    yield* attempt(() => 1).context('one');
    yield* a.context('two');
  });
  expectTypeOf(explained.unwrapErr()).extract<{ cause: A }>().toEqualTypeOf<Context<string, A>>();
});

test('an async generator gives an AsyncResult', () => {
  const run = genFn(async function* () {
    const flag = yield* later;
    const count = yield* await Promise.resolve(a);
    return [flag, count, yield* b] as const;
  });
  expectTypeOf(run()).toEqualTypeOf<AsyncResult<readonly [boolean, number, string], A | B>>();
});

test('fallible erases the errors', () => {
  const run = fallible(function* () {
    return yield* a;
  });
  expectTypeOf(run()).toEqualTypeOf<Result<number, Failure>>();
  const runLater = fallible(async function* () {
    return yield* later;
  });
  expectTypeOf(runLater()).toEqualTypeOf<AsyncResult<boolean, Failure>>();
});

test('this and generics are kept', () => {
  const method = genFn(function* (this: { step: number }) {
    return (yield* a) + this.step;
  });
  expectTypeOf(method).thisParameter.toEqualTypeOf<{ step: number }>();
  const pair = genFn(function* <T, E>(result: Result<T, E>) {
    return [yield* result];
  });
  expectTypeOf(pair(b)).toEqualTypeOf<Result<string[], B>>();
  const pass = <T, E>(result: Result<T, E>): Result<T, E> =>
    gen(function* () {
      return yield* result;
    });
  const passLater = <T, E>(result: AsyncResult<T, E>): AsyncResult<T, E> =>
    gen(async function* () {
      return ok(yield* result);
    });
  expectTypeOf([pass, passLater]).toBeArray();
});

test('gen(self, body) types this, and gen is still a callback for map', () => {
  class Counter {
    private step = 1;
    next() {
      return gen(this, function* () {
        return (yield* a) + this.step;
      });
    }
    later(): AsyncResult<number, B> {
      return gen(this, async function* () {
        return (yield* later) ? this.step : 0;
      });
    }
  }
  expectTypeOf(new Counter().next()).toEqualTypeOf<Result<number, A>>();
  function* body() {
    return yield* a;
  }
  expectTypeOf([body].map(gen)).toEqualTypeOf<Result<number, A>[]>();
  // @ts-expect-error there is no self
  gen(function* (this: Counter) {
    return yield* this.next();
  });
});

test('yield* err keeps an error in the type beside a return of any', () => {
  const run = genFn(function* (text: string) {
    if (!text) return yield* err(new A());
    return JSON.parse(text);
  });
  expectTypeOf(run('').unwrapErr()).toEqualTypeOf<A>();
});

test('a generator can be annotated, as recursion needs', () => {
  const depth: (n: number) => Result<number, A> = genFn(function* (n: number): Generator<Exit<A>, number> {
    return n === 0 ? yield* a : yield* depth(n - 1);
  });
  expectTypeOf(depth(1)).toEqualTypeOf<Result<number, A>>();
});

test('misuse does not compile', () => {
  // @ts-expect-error a bare yield
  gen(function* () {
    yield a;
  });
  gen(function* () {
    // @ts-expect-error an AsyncResult needs an async generator
    yield* later;
  });
  gen(async function* () {
    // @ts-expect-error a plain promise needs `yield* await`
    yield* Promise.resolve(a);
  });
  // @ts-expect-error not a generator
  genFn(() => a);
  // @ts-expect-error gen passes no arguments
  gen(function* (count: number) {
    return count + (yield* a);
  });
});
