import { expectTypeOf, test } from 'vitest';
import {
  type AsyncResult,
  type Context,
  defineEnum,
  defineFail,
  err,
  gen,
  genFn,
  type InContext,
  matchError,
  ok,
  type Result,
} from 'failure-core';

class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
class DbDown extends defineFail('DbDown', 'the database is down') {}
class Foreign extends defineFail('Foreign', 'foreign') {}
const UserError = defineEnum('UserError', { NotFound: 'no user', Banned: 'banned' });
const FileError = defineEnum('FileError', { NotFound: 'no file' });
type NoSuchUser = InstanceType<typeof UserError.NotFound>;
type NoSuchFile = InstanceType<typeof FileError.NotFound>;
type Declared = Result<number, InContext<NoUser | DbDown>>;
declare const bare: Result<number, NoUser>;
declare const foreign: Result<number, Foreign>;
declare const declared: Declared;
declare const later: AsyncResult<number, InContext<NoUser>>;

test('it takes its errors bare, or under any context', () => {
  expectTypeOf(bare).toExtend<Declared>();
  expectTypeOf(bare.context('a').context(2).context({ id: 3 })).toExtend<Declared>();
  expectTypeOf(declared.context('a').context('b')).toExtend<Declared>();
  expectTypeOf(later.context('a')).toExtend<AsyncResult<number, InContext<NoUser | DbDown>>>();
  expectTypeOf(foreign.context(new DbDown())).toExtend<Declared>();
  expectTypeOf(declared).toExtend<Result<number>>();
  expectTypeOf<InContext<InContext<NoUser>>>().toExtend<InContext<NoUser>>();
});

test('it refuses any other error, at any depth', () => {
  const deep = foreign
    .context(1)
    .context(2)
    .context(3)
    .context(4)
    .context(5)
    .context(6)
    .context(7)
    .context(8);
  expectTypeOf(foreign).not.toExtend<Declared>();
  expectTypeOf(foreign.context(1).context(2)).not.toExtend<Declared>();
  expectTypeOf(deep).not.toExtend<Declared>();
  expectTypeOf(declared.context('a')).not.toExtend<Result<number, InContext<NoUser>>>();
  expectTypeOf(bare.context(new Foreign())).not.toExtend<Declared>();
  expectTypeOf(err(new Error()).context('a')).not.toExtend<Declared>();
  expectTypeOf<Context>().not.toExtend<InContext<NoUser>>();
});

test('yield* and matchError see exactly its errors', () => {
  const run = genFn(function* () {
    return (yield* declared.context('a')) + (yield* declared);
  });
  expectTypeOf(run()).toExtend<Declared>();
  const outcome = matchError(run().unwrapErr(), { NoUser: (error) => error.data, DbDown: (error) => error });
  expectTypeOf(outcome).toEqualTypeOf<number | DbDown>();
  // @ts-expect-error DbDown has no handler
  matchError(declared.unwrapErr(), { NoUser: () => 0 });
});

test('catchKind takes an error out of it', () => {
  expectTypeOf(declared.catchKind('NoUser', ({ data }) => ok(data))).toEqualTypeOf<
    Result<number, InContext<DbDown>>
  >();
  expectTypeOf(declared.catchKind(DbDown, () => ok(0))).toEqualTypeOf<Result<number, InContext<NoUser>>>();
  expectTypeOf(declared.context('a').catchKind(DbDown, () => ok(0))).toExtend<
    Result<number, InContext<NoUser>>
  >();
  expectTypeOf(later.catchKind(NoUser, async ({ data }) => ok(data))).toEqualTypeOf<
    AsyncResult<number, never>
  >();
});

test('generic code can add context', () => {
  const explain = <T, E>(result: Result<T, E>): Result<T, InContext<E>> => result.context('why');
  const again = <T, E>(result: Result<T, InContext<E>>): Result<T, InContext<E>> => result.context('why');
  const widen = <E extends Error>(error: Context<string, E>): Context<unknown, Error> => error;
  expectTypeOf(explain(bare)).toEqualTypeOf<Result<number, InContext<NoUser>>>();
  expectTypeOf([again, widen]).toBeArray();
});

test('catchKind tells variants of one name apart', () => {
  const both = gen(function* () {
    yield* err(new UserError.NotFound());
    yield* err(new FileError.NotFound());
  });
  expectTypeOf(both.catchKind(UserError.NotFound, () => ok()).unwrapErr()).toEqualTypeOf<NoSuchFile>();
  expectTypeOf(both.catchKind(FileError, () => ok()).unwrapErr()).toEqualTypeOf<NoSuchUser>();
  expectTypeOf(both.catchKind(UserError, (error) => err(error)).unwrapErr()).toEqualTypeOf<
    NoSuchUser | NoSuchFile
  >();
  expectTypeOf(both.catchKind('NotFound', () => ok()).unwrapErr()).toBeNever();

  class NotFound extends defineFail('NotFound', 'not found') {}
  const three = gen(function* () {
    yield* err(new NotFound());
    yield* err(new FileError.NotFound());
  });
  expectTypeOf(three.catchKind(NotFound, () => ok()).unwrapErr()).toEqualTypeOf<NoSuchFile>();
  expectTypeOf(three.catchKind(FileError, () => ok()).unwrapErr()).toEqualTypeOf<NotFound>();
  expectTypeOf(err(new Error()).catchKind(NoUser, ({ data }) => ok(data))).toEqualTypeOf<
    Result<number, Error>
  >();
});
