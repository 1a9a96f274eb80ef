import { defineFail, Failure, toResponse } from 'failure-web';
import { expect, test } from 'vitest';

class NoUser extends defineFail('NoUser', (id) => `no user ${id}`) {}
class DbDown extends defineFail('DbDown', 'the database is down') {}
class Odd extends defineFail('constructor', 'odd') {}

const status = { NoUser: 404, DbDown: 503, _: 400 };
async function answer(error, options) {
  const { type: _type, title: _title, ...rest } = await toResponse(error, { status, ...options }).json();
  return rest;
}

test('below 500 the body tells of the failure that matched, and not of its context', async () => {
  expect(await answer(Failure.from(new NoUser(7).context('private')))).toEqual({
    status: 404,
    kind: 'NoUser',
    detail: 'no user 7',
  });
  expect(await answer(new Odd())).toEqual({ status: 400, kind: 'constructor', detail: 'odd' });
  expect(await answer(new Error('private'))).toEqual({ status: 400 });
});

test('from 500 it has neither kind nor message, unless they are exposed', async () => {
  const error = new DbDown().context('private');
  expect(await answer(error)).toEqual({ status: 503 });
  expect(await answer(error, { expose: ['message'] })).toEqual({
    status: 503,
    kind: 'DbDown',
    detail: 'the database is down',
  });
  expect(await answer(error, { status: { NoUser: 404 } })).toEqual({ status: 500 });
});

test('exposed data comes with its kind, whatever the status is given as', async () => {
  expect(await answer(new NoUser(7).context('outer'), { status: 409, expose: ['data'] })).toEqual({
    status: 409,
    kind: 'NoUser',
    detail: 'outer',
    data: 7,
  });
});

test('a bad status is refused, even for a kind that did not match', () => {
  expect(() => toResponse(new NoUser(7), { status: { NoUser: 404, DbDown: 200 } })).toThrow(RangeError);
});
