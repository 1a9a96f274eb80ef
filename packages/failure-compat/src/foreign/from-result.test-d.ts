import type { Result as Better } from 'better-result';
import type { AsyncResult, Result } from 'failure-core';
import type * as neverthrow from 'neverthrow';
import { expectTypeOf, test } from 'vitest';
import { fromResult } from '../index.ts';

test('both types are kept', () => {
  expectTypeOf(fromResult({} as neverthrow.Result<number, 'a'>)).toEqualTypeOf<Result<number, 'a'>>();
  expectTypeOf(fromResult({} as Better<number, 'a'>)).toEqualTypeOf<Result<number, 'a'>>();
  expectTypeOf(fromResult({} as neverthrow.ResultAsync<number, 'a'>)).toEqualTypeOf<
    AsyncResult<number, 'a'>
  >();
  expectTypeOf(fromResult({} as Promise<Better<number, 'a'>>)).toEqualTypeOf<AsyncResult<number, 'a'>>();
  // @ts-expect-error no result
  fromResult({ value: 1 });
});
