// Runs in vitest, Jest and Bun, each of which gives `expect` and `test` as globals.
import { equalityTesters, matchers } from 'failure-compat/testing';
import { AggregateFail, bail, defineEnum, defineFail, err, Fail, Failure, ok, okAsync } from 'failure-core';

expect.extend(matchers);
expect.addEqualityTesters(equalityTesters);

class NoUser extends defineFail('NoUser', (_id: number) => 'no such user') {}
const [UserError, FileError] = ['UserError', 'FileError'].map((name) =>
  defineEnum(name, { NotFound: 'none' }),
);
const failed = err(new NoUser(1)).context('inner').context('outer');

test('toBeOk compares the value, if it is given one', async () => {
  expect(ok(1)).toBeOk();
  expect(ok({ ids: new Set([1]) })).toBeOk({ ids: expect.any(Set) });
  expect(ok(new Map([[1, 1]]))).not.toBeOk(new Map([[1, 2]]));
  expect(ok(1)).not.toBeOk(undefined);
  expect(failed).not.toBeOk();
  await expect(okAsync(1)).resolves.toBeOk(1);
});

test('toBeErr takes a class, a kind or an error, through context', () => {
  for (const wanted of [NoUser, 'NoUser', new NoUser(1), failed.unwrapErr()]) {
    expect(failed).toBeErr(wanted);
    expect(failed.mapErr(Failure.from)).toBeErr(wanted);
  }
  for (const other of [TypeError, 'Context', 'inner', new NoUser(2), undefined])
    expect(failed).not.toBeErr(other);
  expect(err('text').context('a')).toBeErr('text');
  expect(ok(1)).not.toBeErr();
});

test('a matcher that fails prints the report', () => {
  expect(() => expect(failed).toBeOk()).toThrow(
    'expected an Ok, but got an Err:\n\nouter\n\nCaused by:\n    0: inner\n    1: no such user',
  );
  expect(() => expect(ok(1)).toBeErr(NoUser)).toThrow('expected an Err of NoUser, but got an Ok of 1');
  expect(() => expect(okAsync(1)).not.toBeErr()).toThrow('await it first');
});

test('the testers compare contents', () => {
  const ring = (id: number) => {
    const error = new NoUser(id);
    return Object.assign(error, { cause: error.context('again') });
  };
  const makers = [
    (n: number) => ok(new Map([[1, n]])),
    (n: number) => err(new Set([n])),
    (n: number) => (n === 1 ? ok(1) : err(1)),
    (n: number) => err(new NoUser(n)).context('a'),
    (n: number) => new NoUser(1, n === 1 ? { cause: 'why' } : {}),
    (n: number) => new AggregateFail([new NoUser(n)]),
    (n: number) => new (n === 1 ? UserError! : FileError!).NotFound(),
    (n: number) => bail(`${n}`),
    ring,
  ];
  for (const make of makers) {
    expect([make(1)]).toEqual([make(1)]);
    expect(make(1)).not.toEqual(make(2));
    expect(make(2)).not.toStrictEqual(make(1));
  }
});

test('the testers never make equal what the runner holds unequal', () => {
  class Refused extends Fail {
    constructor(readonly statusCode: number) {
      super('Refused', 'refused');
    }
  }
  class Twin extends Refused {}
  expect(new Refused(404)).not.toStrictEqual(new Refused(500));
  expect(err(new Refused(404))).not.toBeErr(new Refused(500));
  expect(err(new Refused(404))).toBeErr(new Refused(404));
  class Point {
    x = 1;
  }
  expect(ok(new Point())).not.toStrictEqual(ok({ x: 1 }));
  expect(ok({ a: undefined })).not.toStrictEqual(ok({}));
  expect(new Twin(404)).not.toStrictEqual(new Refused(404));
});

test('as asymmetric matchers they say no to what is no result', () => {
  expect(['started', null, ok(1)]).toContainEqual(expect.toBeOk(1));
  expect(['started', ok(2)]).not.toContainEqual(expect.toBeOk(1));
  expect({ result: failed }).toEqual({ result: expect.toBeErr(NoUser) });
  expect(['started', failed]).toEqual([expect.not.toBeOk(), expect.not.toBeOk()]);
});
