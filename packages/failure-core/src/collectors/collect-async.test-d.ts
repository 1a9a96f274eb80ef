import { expectTypeOf, test } from 'vitest';
import {
  type AggregateFail,
  allAsync,
  type AsyncResult,
  errAsync,
  gatherAsync,
  okAsync,
  partitionAsync,
  type Result,
} from 'failure-core';

declare const now: Result<number, 'a'>;
declare const later: AsyncResult<string, 'b'>;
declare const promised: Promise<Result<boolean, 'c'>>;

test('okAsync and errAsync take literals from the expected type', () => {
  const pick = (flag: boolean): AsyncResult<{ mode: 'on' }, { code: 'off' }> =>
    flag ? okAsync({ mode: 'on' }) : errAsync({ code: 'off' });
  expectTypeOf(pick).toBeFunction();
  expectTypeOf(okAsync()).toEqualTypeOf<AsyncResult<void, never>>();
});

test('the collectors keep the shape of their input', () => {
  expectTypeOf(allAsync([now, later, promised, () => later])).toEqualTypeOf<
    AsyncResult<[number, string, boolean, string], 'a' | 'b' | 'c'>
  >();
  expectTypeOf(gatherAsync({ now, run: async () => now }, { concurrency: 1 })).toEqualTypeOf<
    AsyncResult<{ now: number; run: number }, AggregateFail<'a'>>
  >();
  expectTypeOf(partitionAsync(new Set([() => promised]))).toEqualTypeOf<Promise<[boolean[], 'c'[]]>>();
  const every = <T, E>(results: AsyncResult<T, E>[]): AsyncResult<T[], E> => allAsync(results);
  expectTypeOf(every).toBeFunction();
});

test('misuse does not compile', () => {
  // @ts-expect-error a plain promise needs attemptAsync
  void allAsync([Promise.resolve(1)]);
  // @ts-expect-error a member is given no argument
  void allAsync([(id: number) => okAsync(id)]);
  // @ts-expect-error one result is no list
  void allAsync(later);
});

test('an async iterable gives a list', () => {
  const pages = {} as AsyncIterable<Result<number, 'a'> | (() => Promise<Result<number, 'b'>>)>;
  expectTypeOf(allAsync(pages)).toEqualTypeOf<AsyncResult<number[], 'a' | 'b'>>();
});
