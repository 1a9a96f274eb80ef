import { describe, expect, test } from 'vitest';
import { AggregateFail, Context, defineFail, Fail, Failure, formatChain, matchError } from '../../index.ts';

class NotFound extends defineFail('NotFound', (id) => `no user ${id}`) {}

describe('Fail', () => {
  test('can be subclassed by hand', () => {
    class Invalid extends Fail {
      constructor(value, options) {
        super('Invalid', `${value} is invalid`, value, options);
      }
    }
    expect({ ...new Invalid(3, { cause: 'why' }) }).toEqual({
      name: 'Invalid',
      kind: 'Invalid',
      message: '3 is invalid',
      data: 3,
      cause: 'why',
    });
  });

  test('has a stack that is text, can be assigned, and stays out of equality', () => {
    const failure = new NotFound(1);
    expect(failure.stack).toBe('NotFound: no user 1');
    failure.stack = 'mine';
    expect(failure.stack).toBe('mine');
    expect(Object.keys(failure)).not.toContain('stack');
    expect(failure).toStrictEqual(new NotFound(1));
    expect(failure).not.toEqual(new NotFound(2));
  });

  test('can be read and matched after structuredClone', () => {
    const clone = structuredClone(new NotFound(7).context('loading').context('starting'));
    expect(formatChain(clone)).toBe('starting: loading: no user 7');
    expect(matchError(clone, { NotFound: (error) => error.data })).toBe(7);
  });
});

describe('JSON.stringify', () => {
  const json = (value) => JSON.parse(JSON.stringify(value));

  test('keeps the name and message of each cause, and no more of a native one', () => {
    const native = Object.assign(new TypeError('bad', { cause: 'text' }), { secret: 's' });
    expect(json(new NotFound(7, { cause: native }).context('loading'))).toEqual({
      name: 'NotFound',
      kind: 'Context',
      message: 'loading',
      data: 'loading',
      cause: {
        name: 'NotFound',
        kind: 'NotFound',
        message: 'no user 7',
        data: 7,
        cause: { name: 'TypeError', message: 'bad', cause: { message: 'text' } },
      },
    });
  });

  test('ends on a cyclic chain, and on an aggregate that holds itself', () => {
    const inner = new NotFound(1);
    inner.cause = inner.context('outer');
    expect(json(inner).cause).toEqual({
      name: 'NotFound',
      kind: 'Context',
      message: 'outer',
      data: 'outer',
      cause: '[circular]',
    });
    const aggregate = new AggregateFail([new Error('one')]);
    aggregate.errors.push(aggregate);
    expect(json(aggregate).errors).toEqual([{ name: 'Error', message: 'one' }, '[circular]']);
  });

  test('takes a bigint, a cycle or a getter that throws, in any field of any link', () => {
    const inner = Object.assign(new NotFound({ ids: [7n] }), { row: 1n });
    const outer = new AggregateFail([inner]).context({
      get broken() {
        throw new Error();
      },
    });
    inner.data.outer = outer;
    expect(json(outer)).toMatchObject({
      data: '[unprintable]',
      cause: {
        errors: [{ row: '1', data: { ids: ['7'], outer: '[circular]' } }],
      },
    });
  });

  test('follows a toJSON in the data, repeats what is only shared, and leaves a Map to the replacer', () => {
    const shared = { at: new Date(0), secret: { value: 's', toJSON() {} } };
    const failure = new NotFound([shared, shared, new Map([[1, 2]])]);
    const text = JSON.stringify(failure, (_, value) => (value instanceof Map ? [...value] : value));
    const at = '1970-01-01T00:00:00.000Z';
    expect(JSON.parse(text).data).toEqual([{ at }, { at }, [[1, 2]]]);
  });

  test('sees through a Failure', () => {
    expect(json(Failure.from(new NotFound(1)))).toEqual(json(new NotFound(1)));
  });
});

describe('Context', () => {
  test('shows its value alone and takes the name of its cause', () => {
    const cause = new RangeError('inner');
    expect({ ...new Context('outer', { cause }) }).toEqual({
      name: 'RangeError',
      kind: 'Context',
      message: 'outer',
      data: 'outer',
      cause,
    });
    expect({ ...new Context(404) }).toEqual({ name: 'Context', kind: 'Context', message: '404', data: 404 });
  });

  test.each([
    [new NotFound(1), 'no user 1'],
    [new URL('https://example.com/a'), 'https://example.com/a'],
    [{ toString: () => 'mine' }, 'mine'],
    [{ id: 1 }, '{"id":1}'],
    [Symbol('s'), 'Symbol(s)'],
    [Object.assign(Object.create(null), { page: 2 }), '{"page":2}'],
    [{ toString: () => JSON.parse('') }, '[unprintable]'],
  ])('displays value %#', (value, message) => {
    expect(new Context(value).message).toBe(message);
  });

  test('map changes the value and keeps the cause', () => {
    const cause = new NotFound(1);
    const mapped = cause.context(2).map((n) => n * 2);
    expect([mapped.data, mapped.message, mapped.name]).toEqual([4, '4', 'NotFound']);
    expect(mapped.cause).toBe(cause);
  });
});
