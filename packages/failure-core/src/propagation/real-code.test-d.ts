// Shapes that real programs have, and that neverthrow's types take.
import {
  andThenAsync,
  type AsyncResult,
  attemptAsync,
  attemptAsyncFn,
  attemptFn,
  defineEnum,
  errAsync,
  type InContext,
  okAsync,
  type Result,
  type Variant,
  withoutContext,
} from 'failure-core';
import { expectTypeOf, test } from 'vitest';

declare function assume<Kind = RangeError>(thrown: unknown): Kind;

// The signature that lets `list.map(attemptAsync)` compile hides the default from a bare `assume`.
test('a generic mapper gives its default type through an arrow function, which the codemod writes', () => {
  const attempted = attemptAsync(Promise.resolve(1), (thrown) => assume(thrown));
  expectTypeOf(attempted.map(String)).toEqualTypeOf<AsyncResult<string, RangeError>>();
});

test('a parameter list may be readonly', () => {
  const guard = <P extends readonly unknown[], V>(job: (...given: P) => V) => attemptFn(job, String);
  const guardLater = <P extends readonly unknown[], V>(job: (...given: P) => Promise<V>) =>
    attemptAsyncFn(job);
  expectTypeOf(guard((id: number) => id)(1)).toEqualTypeOf<Result<number, string>>();
  expectTypeOf(guardLater(async (id: number) => id)(1)).toEqualTypeOf<AsyncResult<number>>();
});

test('no function is inferred into the value of a rejection', () => {
  const weigh = (grams: number): AsyncResult<{ kilos: number }, string> =>
    attemptAsync((async () => (grams < 0 ? Promise.reject(new Error()) : { kilos: grams }))(), String);
  const inferred = attemptAsync((async () => (weigh.name ? Promise.reject(new Error()) : 1))());
  expectTypeOf(inferred).toEqualTypeOf<AsyncResult<number>>();
});

test('where a promise or an async iterable will do, an AsyncResult gives a Result', () => {
  type Item<S> = S extends PromiseLike<infer T> | AsyncIterable<infer T> ? T : never;
  expectTypeOf<Item<AsyncResult<number, string>>>().toEqualTypeOf<Result<number, string>>();
});

test('a variant has a named type, which withoutContext gives back', () => {
  const _Port = defineEnum('Port', { Range: (port: number) => `${port}` });
  const error = {} as InContext<InstanceType<typeof _Port.Range>>;
  expectTypeOf(withoutContext(error)).toEqualTypeOf<Variant<'Port', 'Range', number>>();
});

test('andThenAsync joins the error types', () => {
  const next = (id: number) => (id ? okAsync('a') : errAsync('b'));
  expectTypeOf(andThenAsync({} as Result<number, 'c'>, next)).toEqualTypeOf<AsyncResult<string, 'b' | 'c'>>();
});
