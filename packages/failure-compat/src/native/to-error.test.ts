import { types } from 'node:util';
import {
  AggregateFail,
  attempt,
  chain,
  defineFail,
  err,
  Failure,
  formatChain,
  report,
  rootCause,
} from 'failure-core';
import { describe, expect, test } from 'vitest';
import { fromError, toError } from '../index.ts';

class NotFound extends defineFail('NotFound', (data) => `no user ${data.id}`) {}

describe('toError', () => {
  test('is native all the way down, with name, kind and data', () => {
    const data = { id: 7 };
    const links = chain(toError(Failure.from(new NotFound(data, { cause: 'text' })).context('outer')));
    expect(links.map(types.isNativeError)).toEqual([true, true, true]);
    expect(links.map(({ name, kind, message }) => [name, kind, message])).toEqual([
      ['NotFound', 'Context', 'outer'],
      ['NotFound', 'NotFound', 'no user 7'],
      ['Error', undefined, 'text'],
    ]);
    expect([links[1].data === data, links[2].data]).toEqual([true, 'text']);
  });

  test('leaves alone what is native already', () => {
    const native = new TypeError('a', { cause: new Error('b') });
    expect(toError(native)).toBe(native);
    expect(toError(Failure.from(native))).toBe(native);
    expect(toError(new NotFound({ id: 1 }, { cause: native })).cause).toBe(native);
  });

  test('copies a native error that has a failure beneath it, and mutates nothing', () => {
    const inner = new NotFound({ id: 1 });
    const native = Object.assign(new RangeError('a', { cause: inner }), { code: 'E1' });
    const copy = toError(native);
    expect([copy instanceof RangeError, copy.code, copy.stack, types.isNativeError(copy.cause)]).toEqual([
      true,
      'E1',
      native.stack,
      true,
    ]);
    expect(native.cause).toBe(inner);
  });

  test('makes an AggregateError of an AggregateFail', () => {
    const aggregate = new AggregateFail([new NotFound({ id: 1 }).context('a'), 'text']);
    const error = toError(aggregate);
    expect([error instanceof AggregateError, error.errors.map(types.isNativeError)]).toEqual([
      true,
      [true, true],
    ]);
    expect(report(error)).toBe(report(aggregate));
  });

  test('with no backtrace, has the stack of the conversion', () => {
    expect(toError(new NotFound({ id: 1 })).stack).toMatch(
      /^NotFound: no user 1\n {4}at .*to-error\.test\.ts/,
    );
  });

  test('survives structuredClone with its chain', () => {
    expect(formatChain(structuredClone(toError(new NotFound({ id: 1 }).context('a'))))).toBe('a: no user 1');
  });

  test('keeps a cycle, and copes with 100,000 links', () => {
    const ring = new NotFound({ id: 1 });
    ring.cause = ring.context('a');
    const copy = toError(ring);
    expect(copy.cause.cause).toBe(copy);
    let long = new NotFound({ id: 1 });
    for (let link = 1; link < 100_000; link++) long = long.context('more');
    expect(rootCause(toError(long)).data).toEqual({ id: 1 });
  });
});

describe('fromError', () => {
  test('gives back what toError was given, at any depth', () => {
    const failure = Failure.from(new NotFound({ id: 1 }).context('a'));
    const error = toError(failure);
    expect(fromError(error)).toBe(failure);
    expect(fromError(error.cause)).toBe(failure.cause);
  });

  test('makes an AggregateFail of an AggregateError, and keeps its message, cause and code', () => {
    const members = [new Error('a'), new NotFound({ id: 1 })];
    const native = Object.assign(
      new AggregateError([members[0], toError(members[1])], 'both', { cause: 'why' }),
      { code: 'E1' },
    );
    const aggregate = fromError(native);
    expect(aggregate).toBeInstanceOf(AggregateFail);
    expect(aggregate).toMatchObject({ message: 'both', cause: 'why', code: 'E1', errors: members });
  });

  test.each([new Error('a'), new NotFound({ id: 1 }), 'text', undefined])(
    'makes a Failure of %s',
    (value) => {
      const failure = fromError(value);
      expect([
        failure instanceof Failure,
        failure.asFail() === value,
        fromError(failure) === failure,
      ]).toEqual([true, true, true]);
    },
  );
});

test('toError converts both errors of a SuppressedError', () => {
  const { error } = attempt(() => {
    using _file = { [Symbol.dispose]: () => err(new NotFound({ id: 2 })).orThrow() };
    throw new NotFound({ id: 1 });
  });
  const copy = toError(error);
  expect([copy.suppressed, copy.error].map((one) => [types.isNativeError(one), one.data.id])).toEqual([
    [true, 1],
    [true, 2],
  ]);
  expect(report(copy)).toBe(report(error));
});
