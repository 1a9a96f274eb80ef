// A library on `failure-core/mini` serves an application on `failure-core`.
import { deserialize, InvalidInput, raise, serialize, toLog, toPlain } from 'failure-compat';
import * as miniCompat from 'failure-compat/mini';
import * as full from 'failure-core';
import * as mini from 'failure-core/mini';
import * as miniWeb from 'failure-web/mini';
import { HttpError, toResponse } from 'failure-web/response';
import { expect, test } from 'vitest';
import { compile } from '../../packages/unplugin-failure/tests/support.ts';

class NoUser extends mini.defineFail('NoUser', (id) => `no user ${id}`, { help: 'sign up first' }) {}
const find = () =>
  mini.err(new NoUser(7, { cause: new Error('no row at db://app:hunter2@host/') })).context('lookup failed');

test('results pass through yield*, andThen and context, both ways', async () => {
  const outcomes = [
    full.gen(function* () {
      yield* find();
    }),
    await full.okAsync().andThen(find).context('outer'),
    full.ok().andThen(find).context('outer'),
    mini.gen(function* () {
      yield* full.err(new NoUser(7)).context('outer');
    }),
    await mini.gen(async function* () {
      yield* full.errAsync(new NoUser(7));
    }),
    find().mapErr(full.Failure.from),
  ];
  for (const outcome of outcomes)
    expect(outcome.catchKind(NoUser, ({ data }) => mini.ok(data)).value).toBe(7);
});

test('its failures pass through every output of the full packages', async () => {
  const { error } = find();
  expect(full.report(error)).toMatch(
    /^lookup failed\n\nCaused by:\n {4}0: no user 7\n.*\n\nHelp: sign up first$/,
  );
  expect(await toResponse(error, { status: { NoUser: 404 } }).json()).toMatchObject({
    status: 404,
    detail: 'no user 7',
  });
  expect(full.downcastRef(deserialize(serialize(error), [NoUser]).unwrap(), NoUser).data).toBe(7);
  expect(toPlain(find(), [NoUser]).error).toMatchObject({ kind: 'NoUser', data: 7 });
  expect(() => raise(error)).toThrow(
    expect.objectContaining({ cause: expect.objectContaining({ kind: 'NoUser' }) }),
  );
  expect(
    JSON.stringify([toLog(error), serialize(error), new full.Context('outer', { cause: error })]),
  ).not.toContain('hunter2');
});

test('a client sees no cause of such a failure in exposed data', async () => {
  const holder = new full.Fail('A', 'a', [find().error]);
  expect(await toResponse(holder, { expose: ['data'] }).text()).not.toMatch(/no user|no row/);
});

test('a thrown value that is no error is the cause of a Fail, and raise throws it again', () => {
  const thrown = { status: 302 };
  const failed = mini.attempt(() => {
    throw thrown;
  });
  expect({ ...failed.error }).toMatchObject({ kind: 'Failure', cause: thrown });
  expect(
    full.attempt(
      () => failed.context('a').unwrapOrElse(raise),
      (again) => again,
    ).error,
  ).toBe(thrown);
});

test('an async body and attemptAsync give a plain promise', () => {
  for (const promise of [mini.gen(async function* () {}), mini.attemptAsync(() => 1)]) {
    expect(Object.getPrototypeOf(promise)).toBe(Promise.prototype);
  }
});

test('a program has one of each class', () => {
  for (const name of ['Fail', 'Context', 'TimedOut', 'Cancelled', 'ok', 'defineFail'])
    expect(mini[name]).toBe(full[name]);
  expect([miniCompat.InvalidInput, miniWeb.HttpError, miniWeb.Fail]).toStrictEqual([
    InvalidInput,
    HttpError,
    full.Fail,
  ]);
});

test('failure-web/mini has all that failure-core/mini declares', () => {
  expect(Object.keys(mini).filter((name) => !name.startsWith('_') && miniWeb[name] !== mini[name])).toEqual(
    [],
  );
});

test('the compile step leaves its imports alone', () => {
  const source = (entry) =>
    `import { err, genFn } from '${entry}'; export const run = genFn(function* () { yield* err(1); });`;
  expect([compile(source('failure-core/mini')), compile(source('failure/core/mini'))]).toEqual([
    undefined,
    undefined,
  ]);
  expect(compile(source('failure-core'))).toBeDefined();
});
