// Every function that takes kinds, on a union that mixes bare errors, contexts and enums.
import {
  type AsyncResult,
  type Context,
  defineEnum,
  defineFail,
  type ErrorOf,
  type InContext,
  matchError,
  ok,
  type Result,
  retry,
  type Variants,
  withoutContext,
} from 'failure-core';
import { expectTypeOf, test } from 'vitest';

class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
class Down extends defineFail('Down', 'down') {}
class Busy extends defineFail('Busy', 'busy') {}
class Locked extends defineFail('Locked', (by: string) => `locked by ${by}`) {}
const Pay = defineEnum('Pay', { Declined: 'declined', TooMuch: (limit: number) => `over ${limit}` });
type Pay = Variants<typeof Pay>;
type TooMuch = InstanceType<typeof Pay.TooMuch>;

/** Bare, under context, both at once, under two contexts, declared with `InContext`, and as a context's value. */
type Mixed =
  | NoUser
  | Context<string, Down | NoUser>
  | Context<number, Context<string, Pay>>
  | InContext<Busy>
  | Context<Locked, RangeError>;
type Subjects = NoUser | Down | Pay | Busy | Locked;

declare const error: Mixed;
declare const result: Result<1, Mixed>;
declare const pending: AsyncResult<1, Mixed>;
type KindIn<E> = ReturnType<typeof withoutContext<E>> extends { kind: infer K } ? K : never;
declare function kindsLeft<R>(result: R): KindIn<ErrorOf<Awaited<R>>>;

test('withoutContext and the callbacks of retry see every error', () => {
  expectTypeOf(withoutContext(error)).toEqualTypeOf<Subjects>();
  void retry(() => pending, { when: (subject) => Boolean(expectTypeOf(subject).toEqualTypeOf<Subjects>()) });
});

test('matchError needs a handler for each kind, and types its error', () => {
  const handlers = { NoUser: () => 1, Down: () => 1, Declined: () => 1, Busy: () => 1, Locked: () => 1 };
  matchError(error, {
    ...handlers,
    TooMuch: (subject, original) => {
      expectTypeOf(subject).toEqualTypeOf<TooMuch>();
      expectTypeOf(original).toEqualTypeOf<Mixed>();
    },
  });
  matchError(error, {
    NoUser: (subject) => expectTypeOf(subject).toEqualTypeOf<NoUser>(),
    Locked: (subject) => expectTypeOf(subject).toEqualTypeOf<Locked>(),
    _: (subject) => expectTypeOf(subject).toEqualTypeOf<Down | Pay | Busy>(),
  });
  // @ts-expect-error TooMuch has no handler
  matchError(error, handlers);
});

test('catchKind removes a kind wherever it is in the union', () => {
  expectTypeOf(kindsLeft(result.catchKind('NoUser', ok))).toEqualTypeOf<
    'Down' | 'Declined' | 'TooMuch' | 'Busy' | 'Locked'
  >();
  expectTypeOf(kindsLeft(pending.catchKind('TooMuch', ok).catchKind('Busy', ok))).toEqualTypeOf<
    'NoUser' | 'Down' | 'Declined' | 'Locked'
  >();
  result.catchKind('Locked', (subject) => ok(expectTypeOf(subject).toEqualTypeOf<Locked>()));
  void pending.catchKind('Down', (subject) => ok(expectTypeOf(subject).toEqualTypeOf<Down>()));
});

test('catchKind removes a class, an enum or a variant wherever it is in the union', () => {
  expectTypeOf(kindsLeft(result.catchKind(Pay, ok).catchKind(Locked, ok))).toEqualTypeOf<
    'NoUser' | 'Down' | 'Busy'
  >();
  expectTypeOf(kindsLeft(pending.catchKind(Pay.Declined, ok).catchKind(NoUser, ok))).toEqualTypeOf<
    'Down' | 'TooMuch' | 'Busy' | 'Locked'
  >();
  result.catchKind(Pay, (subject) => ok(expectTypeOf(subject).toEqualTypeOf<Pay>()));
});

test('no error is left once every kind is caught', () => {
  const rest = result.catchKind(Pay, ok).catchKind('Down', ok).catchKind(NoUser, ok).catchKind('Busy', ok);
  expectTypeOf<ErrorOf<typeof rest>>().not.toBeNever();
  expectTypeOf(rest.catchKind(Locked, ok).unwrapErr()).toBeNever();
});
