// Every function that takes a promise, on Workers' RPC promises and on other thenables. It needs the Workers types.
import { DurableObject } from 'cloudflare:workers';
import { fromPlain, fromResult, toPlain } from 'failure-compat';
import * as core from 'failure-core';
import type { AsyncResult, Context, Result } from 'failure-core';
import * as mini from 'failure-core/mini';

/** `exactly<T>()(value)` compiles only if the value's type and `T` are assignable to each other, and it is not `any`. */
declare function exactly<T>(): <V extends T>(
  value: V,
  ...check: 0 extends 1 & V ? [never] : [T] extends [V] ? [] : [never]
) => void;

class SoldOut extends core.defineFail('SoldOut', 'sold out') {}
type Seat = { kind: 'free'; row: number } | { kind: 'taken'; by: string };

class Seats extends DurableObject {
  count() {
    return 1;
  }
  label(row: number): string | number | null {
    return row;
  }
  async seat(row: number): Promise<Seat> {
    return { kind: 'free', row };
  }
  async take(count: number) {
    return toPlain(
      core.ensure(count < 9, () => new SoldOut()).map(() => count),
      [SoldOut],
    );
  }
}
declare const stub: DurableObjectStub<Seats>;
declare const pending: AsyncResult<number, SoldOut>;
type Label = string | number | null;

// An RPC method that returns a union has a union of promises as its type.
exactly<AsyncResult<number>>()(core.attemptAsync(stub.count()));
exactly<AsyncResult<number>>()(core.attemptAsync(stub.count));
exactly<AsyncResult<Label>>()(core.attemptAsync(stub.label(1)));
exactly<AsyncResult<Label>>()(core.attemptAsync(() => stub.label(1)));
exactly<AsyncResult<Label, SoldOut>>()(core.attemptAsync(stub.label(1), () => new SoldOut()));
exactly<AsyncResult<Label>[]>()([stub.label(1)].map(core.attemptAsync));
exactly<Promise<Result<Label>>>()(mini.attemptAsync(stub.label(1)));
exactly<Promise<Result<Label>>>()(mini.attemptAsync(() => stub.label(1)));
exactly<AsyncResult<Label>>()(core.attemptAsyncFn(stub.label)(1));
exactly<AsyncResult<Label, SoldOut>>()(pending.map((row) => stub.label(row)));
exactly<AsyncResult<Label, SoldOut>>()(pending.map(stub.label));
exactly<AsyncResult<number, Label>>()(pending.mapErr(() => stub.label(1)));
exactly<AsyncResult<number, Context<Label, SoldOut>>>()(pending.withContext(() => stub.label(1)));
exactly<Promise<Label>>()(pending.unwrapOrElse(() => stub.label(1)));
exactly<Promise<Label>>()(pending.match({ ok: (row) => stub.label(row), err: () => stub.label(0) }));
exactly<AsyncResult<number, SoldOut>>()(pending.tap((row) => stub.label(row)).tapErr(() => stub.label(0)));
exactly<Label>()(await core.inContext('could not label', () => stub.label(1)));
exactly<AsyncResult<Label>>()(core.retry(() => core.attemptAsync(stub.label(1))));
exactly<Label>()(await core.timeout(100, () => core.attemptAsync(stub.label(1))).unwrap());
exactly<AsyncResult<[Label]>>()(core.allAsync([() => core.attemptAsync(stub.label(1))]));

const seat = await core.attemptAsync(stub.seat(1)).unwrap();
exactly<number | string>()(seat.kind === 'free' ? seat.row : seat.by);

const taken = core.attemptAsync(stub.take(1)).andThen((reply) => fromPlain(reply, [SoldOut]));
exactly<number>()(await taken.unwrap());
exactly<number>()(
  await pending
    .map(stub.take)
    .andThen((reply) => fromPlain(reply, [SoldOut]))
    .unwrap(),
);

// @ts-expect-error `inContext` returns a new promise, which cannot pipeline a property
void core.inContext('could not find', () => stub.seat(1)).kind;

/** A thenable with more methods, as a query builder is. */
interface Query<T> extends PromiseLike<T> {
  limit(count: number): this;
}
/** A promise with more methods, as ky's is. */
type Extended<T> = Promise<T> & { json(): Promise<unknown> };
/** The least that `await` accepts. */
interface Bare<T> {
  then(resolve: (value: T) => void): void;
}
type Thenables<T> = { query: Query<T>; extended: Extended<T>; bare: Bare<T> };

declare const dates: Thenables<Date>;
declare const results: Thenables<Result<Date, SoldOut>>;
declare const either: Query<Date> | Extended<string>;

exactly<AsyncResult<Date>>()(core.attemptAsync(dates.query));
exactly<AsyncResult<Date>>()(core.attemptAsync(dates.extended));
exactly<AsyncResult<Date>>()(core.attemptAsync(dates.bare));
exactly<AsyncResult<Date>>()(core.attemptAsync(() => dates.bare));
exactly<AsyncResult<Date | string>>()(core.attemptAsync(either));
exactly<AsyncResult<Date>>()(core.attemptAsyncFn(() => dates.query)());
exactly<AsyncResult<Date>>()(core.attemptAsyncFn(() => dates.bare)());
exactly<AsyncResult<Date, SoldOut>>()(pending.map(() => dates.query));
exactly<AsyncResult<Date, SoldOut>>()(pending.map(() => dates.bare));
exactly<AsyncResult<Date | string, SoldOut>>()(pending.map(() => either));

type Found = AsyncResult<Date, SoldOut>;
exactly<Found>()(core.asyncResult(results.query));
exactly<Found>()(core.asyncResult(results.extended));
exactly<Found>()(core.asyncResult(results.bare));
exactly<Found>()(pending.andThen(() => results.query));
exactly<Found>()(pending.andThen(() => core.asyncResult(results.bare)));
exactly<Found>()(core.andThenAsync(core.ok(1), () => results.bare));
exactly<Found>()(core.retry(() => results.query));
exactly<Found>()(core.retry(() => results.bare));
exactly<Date>()(await core.timeout(100, () => results.bare).unwrap());
exactly<AsyncResult<Date | number, SoldOut>>()(pending.orElse(() => results.extended));
exactly<AsyncResult<Date | number, SoldOut>>()(pending.catchKind(SoldOut, () => results.query));
exactly<AsyncResult<[Date, Date, Date], SoldOut>>()(
  core.allAsync([results.query, results.bare, () => results.extended]),
);
exactly<Promise<[Date[], SoldOut[]]>>()(core.partitionAsync([results.query, () => results.bare]));

declare const foreign: Thenables<{ isOk(): boolean; value: Date }>;
exactly<AsyncResult<Date, never>>()(fromResult(foreign.query));
exactly<AsyncResult<Date, never>>()(fromResult(foreign.bare));

// `inContext` returns a plain promise in place of one with more methods. It keeps those of an `AsyncResult`.
declare class Tracked<T> extends Promise<T> {
  cancel(): void;
}
declare const tracked: Tracked<Date>;
declare const maybe: Extended<Date> | undefined;
exactly<Promise<Date>>()(core.inContext('a', () => dates.query));
exactly<Promise<Date>>()(core.inContext('a', () => dates.extended));
exactly<Date>()(await core.inContext('a', () => dates.bare));
exactly<Promise<Date>>()(core.inContext('a', () => tracked));
exactly<Promise<Date> | undefined>()(core.inContext('a', () => maybe));
exactly<Date | string>()(await core.inContext('a', () => either));
exactly<AsyncResult<number, SoldOut>>()(core.inContext('a', () => pending));
