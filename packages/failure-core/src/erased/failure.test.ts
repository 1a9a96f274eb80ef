import { expect, test } from 'vitest';
import {
  Backtrace,
  chain,
  defineFail,
  err,
  errMsg,
  Fail,
  Failure,
  formatChain,
  ok,
  rootCause,
} from '../index.ts';

class NotFound extends defineFail('NotFound', (id) => `no user ${id}`) {}

test('from works unbound and gives a Failure back unchanged', () => {
  const [failure] = ['text'].map(Failure.from);
  expect(failure).toBeInstanceOf(Failure);
  expect(Failure.from(failure)).toBe(failure);
});

test('is transparent, and what it wraps takes its place in the chain', () => {
  const cause = new Error('root');
  const inner = new NotFound(7, { cause });
  const failure = Failure.from(inner);
  expect({ ...failure }).toEqual({ ...inner });
  expect(failure.asFail()).toBe(inner);
  const outer = failure.context('outer');
  expect(chain(outer).map((link) => [outer, inner, cause].indexOf(link))).toEqual([0, 1, 2]);
});

test('shows the stack of a native error that it wraps', () => {
  const native = new TypeError('bad');
  const failure = Failure.from(native);
  expect([failure.name, failure.kind, failure.message, failure.stack]).toEqual([
    'TypeError',
    'Failure',
    'bad',
    native.stack,
  ]);
});

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [0, '0'],
  [10n, '10'],
  [{ status: 500 }, '{"status":500}'],
])('takes the thrown value %s', (value, message) => {
  const failure = Failure.from(value);
  expect([failure.name, failure.message, failure.asFail()]).toEqual(['Failure', message, value]);
  expect(formatChain(failure.context('outer'))).toBe(`outer: ${message}`);
});

test('downcast sees through context, and a miss gives the error back', () => {
  const inner = new NotFound(7);
  const failure = Failure.from(inner.context('outer'));
  expect(failure.downcast(NotFound)).toEqual(ok(inner));
  expect(failure.downcast(TypeError)).toEqual(err(failure));
  expect(failure.downcast(TypeError).error).toBe(failure);
});

test('always has a backtrace', () => {
  expect(Failure.from('text').backtrace).toBe(Backtrace.capture());
});

test('errMsg makes a Failure of anything displayable', () => {
  const failure = errMsg({ toString: () => 'mine' });
  expect([failure instanceof Failure, failure.message]).toEqual([true, 'mine']);
  expect(rootCause(failure)).toBeInstanceOf(Fail);
});

test('a message wraps one and the same failure, however it is read', () => {
  const failure = errMsg('text');
  const wrapped = new Proxy(failure, {}).asFail();
  expect([failure.asFail(), rootCause(failure)].every((one) => one === wrapped)).toBe(true);
  expect(formatChain(Object.freeze(errMsg('frozen')))).toBe('frozen');
});

test('a field of the wrapped error replaces nothing of its own', () => {
  const native = Object.assign(new Error('bad'), { context: 'theirs', wrapped: 1, status: 400, retry() {} });
  const failure = Failure.from(native);
  expect([failure.context('a').message, failure.asFail(), failure.status, failure.retry]).toEqual([
    'a',
    native,
    400,
    undefined,
  ]);
});
