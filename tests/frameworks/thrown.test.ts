import { types } from 'node:util';
import { AggregateFail, attempt, chain, Context, defineFail, err, errAsync, Failure } from 'failure-core';
import { expect, test } from 'vitest';
import { fromError, raise } from 'failure-compat';

class Gone extends defineFail('Gone', (id) => `${id} is gone`) {
  code = 'E_GONE';
  get statusCode() {
    return 410;
  }
}
const throwing = (value) => () => {
  throw value;
};
const raised = (error) =>
  attempt(
    () => raise(error),
    (thrown) => thrown,
  ).error;

test('a native error is thrown as itself, bare or in a Failure', () => {
  const native = new TypeError('bad', { cause: new Gone(1) });
  for (const error of [native, Failure.from(native)]) expect(raised(error)).toBe(native);
});

test.each([{ status: 303 }, new Response(), 'text', undefined, null])(
  'a thrown %o is thrown again, even under context',
  (value) => {
    const caught = attempt(throwing(value));
    for (const result of [err(value), caught, caught.context('a').mapErr(Failure.from).context('b')]) {
      expect(raised(result.error)).toBe(value);
    }
  },
);

test('context stays over a reason that nobody threw, and over nothing', () => {
  expect(raised(err('why').context('a').error)).toMatchObject({ name: 'Error', message: 'a', cause: 'why' });
  expect(raised(new Context('alone')).message).toBe('alone');
});

test('a failure becomes native errors with its messages, kinds and fields, and none has data', () => {
  const root = new RangeError('deep');
  const failure = new Gone(7, { cause: root }).context('a');
  const links = chain(raised(failure));
  expect(
    links.map((link) => [types.isNativeError(link), link.name, link.kind, link.message, 'data' in link]),
  ).toEqual([
    [true, 'Error', 'Context', 'a', false],
    [true, 'Gone', 'Gone', '7 is gone', false],
    [true, 'RangeError', undefined, 'deep', false],
  ]);
  expect([links[1].code, links[1].statusCode, links[2] === root]).toEqual(['E_GONE', 410, true]);
  expect(fromError(links[0])).toBe(failure);
  expect(failure.cause.data).toBe(7);
});

test('every link and member has the place of the throw', () => {
  function handler() {
    raise(new AggregateFail([new Gone(1)]).context('a'));
  }
  const top = attempt(handler).error;
  for (const link of [top, top.cause, top.cause.errors[0]])
    expect(link.stack.split('\n')[1]).toContain('at handler');
});

test('async callers that share a root each have their own frame, whether or not they wait', async () => {
  const shared = errAsync(new Gone(1));
  const returning = () => shared.unwrapOrElse(raise);
  const awaiting = async () => void (await shared.unwrapOrElse(raise));
  for (const caller of [returning, awaiting]) {
    expect((await caller().catch((error) => error.stack)).split('\n')[1]).toContain(`at ${caller.name}`);
  }
});
