import { fromPlain, InvalidInput, type PlainResult, toPlain } from 'failure-compat';
import {
  AggregateFail,
  type AsyncResult,
  defineEnum,
  defineFail,
  Fail,
  type Failure,
  type InContext,
  type Result,
} from 'failure-core';
import { expectTypeOf, test } from 'vitest';

class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
class Secret extends defineFail('Secret', 'secret') {}
const Port = defineEnum('Port', { Closed: 'closed' });
const Door = defineEnum('Door', { Closed: 'closed' });
type Closed<E extends typeof Port | typeof Door> = InstanceType<E['Closed']>;

declare const result: <E>() => Result<string, E>;
declare const later: AsyncResult<string, InContext<NoUser | Secret>>;

test('only what can arrive is in the type', () => {
  expectTypeOf(toPlain(later, [NoUser])).toEqualTypeOf<Promise<PlainResult<string, NoUser>>>();
  expectTypeOf(toPlain(result<NoUser | Error>())).toEqualTypeOf<PlainResult<string>>();
  expectTypeOf(toPlain(result<'a' | { type: 'b' } | Response | 404>(), [NoUser])).toEqualTypeOf<
    PlainResult<string, 'a' | { type: 'b' }>
  >();
  expectTypeOf(toPlain(result<Closed<typeof Door>>(), [Port])).toEqualTypeOf<PlainResult<string>>();
});

test('an erased error may be any listed failure', () => {
  expectTypeOf(toPlain(result<Failure>(), [NoUser, Secret])).toEqualTypeOf<
    PlainResult<string, NoUser | Secret>
  >();
  expectTypeOf(toPlain(result<InContext<Error>>(), [NoUser])).toEqualTypeOf<PlainResult<string, NoUser>>();
});

test('a client with no library can switch on the kind', () => {
  const plain = toPlain(result<NoUser | Secret>(), [NoUser, Secret]);
  if (!plain.ok && plain.error.kind === 'NoUser') expectTypeOf(plain.error.data).toEqualTypeOf<number>();
});

test('a listed failure comes back as itself, and any other as a Fail', () => {
  const plain = toPlain(result<NoUser | Closed<typeof Door> | 'a'>(), [NoUser, Door]);
  expectTypeOf(fromPlain(plain, [NoUser, Port, Door])).toEqualTypeOf<
    Result<string, NoUser | Closed<typeof Door> | 'a'>
  >();
  expectTypeOf(fromPlain(Promise.resolve(plain), [Port])).toEqualTypeOf<
    AsyncResult<string, Fail<'NoUser', number> | Fail<'Closed', undefined> | 'a'>
  >();
});

test('misuse does not compile', () => {
  // @ts-expect-error it is no result
  toPlain({ id: 7 });
  // @ts-expect-error a native error has no kind
  toPlain(later, [TypeError]);
  // @ts-expect-error it is not the plain form
  fromPlain({ id: 7 });
});

test('a generic class crosses with its type argument', () => {
  class Conflict<T> extends Fail<'Conflict', T> {
    constructor(current: T) {
      super('Conflict', 'it has changed', current);
    }
  }
  const plain = toPlain(result<Conflict<number>>(), [Conflict]);
  expectTypeOf(plain).toEqualTypeOf<PlainResult<string, Conflict<number>>>();
  expectTypeOf(fromPlain(plain, [Conflict]).unwrapErr().data).toEqualTypeOf<number>();
});

test('an aggregate has only the members that can arrive', () => {
  const plain = toPlain(result<AggregateFail<InContext<NoUser> | Secret | 'a'>>(), [AggregateFail, NoUser]);
  const { errors } = fromPlain(plain, [AggregateFail, NoUser]).unwrapErr();
  expectTypeOf(errors[0]).toEqualTypeOf<NoUser | 'a' | undefined>();
});

test('the issues of a schema are typed as plain JSON, and come back as an InvalidInput', () => {
  const plain = toPlain(result<InvalidInput>(), [InvalidInput]);
  if (!plain.ok)
    expectTypeOf(plain.error.data).toEqualTypeOf<{ message: string; path?: (string | number)[] }[]>();
  expectTypeOf(fromPlain(plain, [InvalidInput])).toEqualTypeOf<Result<string, InvalidInput>>();
});
