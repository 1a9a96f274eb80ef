import { expectTypeOf, test } from 'vitest';
import {
  type AggregateFail,
  all,
  type AsyncResult,
  asyncResult,
  attempt,
  attemptAsync,
  bail,
  type Context,
  defineFail,
  ensure,
  err,
  type Failure,
  gather,
  ok,
  okOr,
  partition,
  type Result,
} from 'failure-core';

class A extends defineFail('A', 'a') {}
class B extends defineFail('B', (count: number) => `${count}`) {}
class Io extends defineFail('Io', (path: string, cause: Error) => `${path}: ${cause.message}`) {}
declare const a: Result<number, A>;
declare const b: Result<string, B>;
declare const either: Result<number, A | B>;
declare const later: AsyncResult<number, A | B>;

test('ok, isOk and isErr narrow', () => {
  if (a.ok) expectTypeOf(a.value).toEqualTypeOf<number>();
  else expectTypeOf(a.error).toEqualTypeOf<A>();
  if (a.isOk()) expectTypeOf(a.value).toEqualTypeOf<number>();
  else expectTypeOf(a.error).toEqualTypeOf<A>();
  if (a.isErr()) expectTypeOf(a.error).toEqualTypeOf<A>();
});

test('several returns form a union that has the methods', () => {
  const parse = (n: number) => (n === 0 ? err(new A()) : n === 1 ? err(new B(1)) : ok(n));
  expectTypeOf(parse(1).map(String)).toEqualTypeOf<Result<string, A | B>>();
  expectTypeOf(a.andThen(parse)).toEqualTypeOf<Result<number, A | B>>();
  expectTypeOf(parse(1).context('why')).toEqualTypeOf<Result<number, Context<string, A | B>>>();
  expectTypeOf(err('missing').error).toEqualTypeOf<'missing'>();
});

test('Result<T> accepts any failure, context or native error', () => {
  expectTypeOf(either.context('why')).toExtend<Result<number>>();
  expectTypeOf(err(new TypeError())).toExtend<Result<number>>();
  expectTypeOf(bail('no')).toExtend<Result<number>>();
  expectTypeOf(later.context('why')).toExtend<AsyncResult<number>>();
  expectTypeOf(later).toExtend<Promise<Result<number, A | B>>>();
});

test('generic code needs no casts', () => {
  const pair = <T, E>(result: Result<T, E>): Result<[T, T], E> =>
    result.map((value): [T, T] => [value, value]);
  const next = <T, E, U, F>(result: Result<T, E>, step: (value: T) => Result<U, F>): Result<U, E | F> =>
    result.andThen(step);
  const explain = <T, E>(result: Result<T, E>): Result<T, Context<string, E>> => result.context('why');
  const every = <T, E>(results: Result<T, E>[]): Result<T[], E> => all(results);
  const most = <T, E>(results: Result<T, E>[]): Result<T[], AggregateFail<E>> => gather(results);
  const guard = <T>(run: () => T): Result<T> => attempt(run);
  const guardLater = <T>(run: () => Promise<T>): AsyncResult<T> => attemptAsync(run);
  const lift = <T, E>(result: Promise<Result<T, E>>): AsyncResult<T, E> => asyncResult(result);
  const nextLater = <T, E, U, F>(
    result: AsyncResult<T, E>,
    step: (value: T) => Promise<Result<U, F>>,
  ): AsyncResult<U, E | F> => result.andThen(step);
  const value = <T, E>(result: Result<T, E>, fallback: T): T => result.unwrapOr(fallback);
  const need = <E extends Error>(error: E): Result<void, E> => ensure(true, error);
  expectTypeOf([
    pair,
    next,
    explain,
    every,
    most,
    guard,
    guardLater,
    lift,
    nextLater,
    value,
    need,
  ]).toBeArray();
});

test('catchKind removes the kind, through context', () => {
  expectTypeOf(either.catchKind('B', (error) => ok(error.data))).toEqualTypeOf<Result<number, A>>();
  const explained = either.context('one').context('two');
  expectTypeOf(explained.catchKind('A', () => ok('x'))).toEqualTypeOf<
    Result<number | string, Context<string, Context<string, B>>>
  >();
  expectTypeOf(a.context('one').catchKind('A', () => ok(0))).toEqualTypeOf<Result<number, never>>();
  expectTypeOf(later.catchKind('A', async () => ok(0))).toEqualTypeOf<AsyncResult<number, B>>();
  expectTypeOf(attempt(() => 1).catchKind('Any', () => ok(0))).toEqualTypeOf<Result<number, Error>>();
});

test('wrapErr gives the failure that it builds', () => {
  expectTypeOf(b.wrapErr(A)).toEqualTypeOf<Result<string, A>>();
  expectTypeOf(a.wrapErr(B, 1)).toEqualTypeOf<Result<number, B>>();
  expectTypeOf(a.wrapErr(Io, 'path')).toEqualTypeOf<Result<number, Io>>();
  expectTypeOf(later.wrapErr(Io, 'path')).toEqualTypeOf<AsyncResult<number, Io>>();
});

test('async callbacks are awaited', () => {
  expectTypeOf(later.map(async (n) => `${n}`)).toEqualTypeOf<AsyncResult<string, A | B>>();
  expectTypeOf(later.mapErr(async () => 'x' as const)).toEqualTypeOf<AsyncResult<number, 'x'>>();
  expectTypeOf(later.orElse(async () => b)).toEqualTypeOf<AsyncResult<number | string, B>>();
  expectTypeOf(later.unwrapOr(null)).toEqualTypeOf<Promise<number | null>>();
});

test('all keeps tuples of any length, records and iterables', () => {
  expectTypeOf(all([a, b, a, b, a, b, ok(true)])).toEqualTypeOf<
    Result<[number, string, number, string, number, string, boolean], A | B>
  >();
  expectTypeOf(all({ a, b })).toEqualTypeOf<Result<{ a: number; b: string }, A | B>>();
  expectTypeOf(all(new Set([a]))).toEqualTypeOf<Result<number[], A>>();
  expectTypeOf(gather({ a, b })).toEqualTypeOf<Result<{ a: number; b: string }, AggregateFail<A | B>>>();
  expectTypeOf(partition([a, b])).toEqualTypeOf<[(number | string)[], (A | B)[]]>();
});

test('bail, ensure and okOr keep a typed error', () => {
  expectTypeOf(bail(new A()).error).toEqualTypeOf<A>();
  expectTypeOf(bail('no').error).toEqualTypeOf<Failure>();
  expectTypeOf(ensure(true, () => new A())).toEqualTypeOf<Result<void, A>>();
  expectTypeOf(ensure(true, () => 'no')).toEqualTypeOf<Result<void, Failure>>();
  expectTypeOf(okOr(1 as number | null | undefined, 'no')).toEqualTypeOf<Result<number, Failure>>();
});

test('attempt takes any function that is not async', () => {
  expectTypeOf(attempt(() => 1)).toEqualTypeOf<Result<number>>();
  expectTypeOf(attempt((): unknown => JSON.parse('1'))).toEqualTypeOf<Result<unknown>>();
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  expectTypeOf(attempt(() => JSON.parse('1'))).toEqualTypeOf<Result<any>>();
  expectTypeOf(attempt(() => {})).toEqualTypeOf<Result<void>>();
  expectTypeOf(
    attempt(() => {
      throw new Error();
    }),
  ).toEqualTypeOf<Result<never>>();
});

test('misuse does not compile', () => {
  // @ts-expect-error the value is there only after a check
  void a.value;
  // @ts-expect-error an async function needs attemptAsync
  attempt(async () => 1);
  // @ts-expect-error so does one that gives a promise
  attempt(() => Promise.resolve(1));
  // @ts-expect-error andThen needs a Result; this is map
  a.andThen((n) => n + 1);
  // @ts-expect-error a sync Result cannot wait; lift it with asyncResult
  a.andThen(async (n) => ok(n));
  // @ts-expect-error no such kind here
  either.catchKind('C', () => ok(0));
  // @ts-expect-error B needs data
  a.wrapErr(B);
  // @ts-expect-error the data has the wrong type
  a.wrapErr(B, 'one');
  // @ts-expect-error Io needs an Error as its cause
  err('text').wrapErr(Io, 'path');
  // @ts-expect-error the same holds when async
  void asyncResult(err('text')).wrapErr(Io, 'path');
  // @ts-expect-error match needs both handlers
  a.match({ ok: String });
  // @ts-expect-error an error may not be dropped from the type
  const narrower: Result<number, A> = either;
  void narrower;
  // @ts-expect-error all takes results, not promises of them
  all([later]);
  // @ts-expect-error nor plain values
  all({ a, count: 1 });
  // @ts-expect-error bail takes a message or an error
  bail(404);
});
