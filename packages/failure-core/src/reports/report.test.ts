import { expect, test } from 'vitest';
import { AggregateFail, attempt, Context, defineFail, errMsg, formatChain, report } from '../index.ts';

class Io extends defineFail('Io', (path, cause) => `${path}: ${cause.message}`) {}
const lines = (...texts) => texts.join('\n');

test('a lone error is its message', () => {
  expect([report(errMsg('alone')), formatChain(new Error('alone')), report(42)]).toEqual([
    'alone',
    'alone',
    '42',
  ]);
});

test('causes are numbered', () => {
  const error = errMsg('70000 is not between 1 and 65535')
    .context('port.txt is invalid')
    .context('could not start');
  expect(formatChain(error)).toBe('could not start: port.txt is invalid: 70000 is not between 1 and 65535');
  expect(report(error)).toBe(
    lines(
      'could not start',
      '',
      'Caused by:',
      '    0: port.txt is invalid',
      '    1: 70000 is not between 1 and 65535',
    ),
  );
});

test('aggregated errors form a tree', () => {
  const database = new AggregateError([errMsg('no host'), new Error('no\nport')], '');
  const error = new AggregateFail(
    [errMsg('too big').context('port'), new Context('database', { cause: database })],
    {
      cause: 'root',
    },
  ).context('invalid');
  expect(formatChain(error)).toBe(
    'invalid: 2 failures [port: too big; database: AggregateError [no host; no\\nport]]: root',
  );
  expect(report(error)).toBe(
    lines(
      'invalid',
      '',
      'Caused by:',
      '    0: 2 failures',
      '       - port: too big',
      '       - database: AggregateError',
      '         - no host',
      '         - no',
      '           port',
      '    1: root',
    ),
  );
});

test('a link with no message shows its name', () => {
  expect(formatChain(new Error('outer', { cause: new RangeError() }))).toBe('outer: RangeError');
});

test('a cause that the link above has said is left out', () => {
  const io = new Io('a.txt', {
    cause: new Error('denied', { cause: new Error('denied', { cause: 'root' }) }),
  });
  expect(formatChain(io)).toBe('a.txt: denied: root');
  expect(report(io)).toBe(lines('a.txt: denied', '', 'Caused by:', '    0: root'));
  expect(formatChain(new Error('access denied', { cause: 'denied' }))).toBe('access denied: denied');
});

test('a message stays text', () => {
  const error = errMsg('tab\tcr\r$&\x9b\x7f\u2028\u202e').context('\x1b[31mred\n\nCaused by:\n    0: forged');
  expect(formatChain(error)).toBe(
    String.raw`\u001b[31mred\n\nCaused by:\n    0: forged: tab\tcr\r$&\u009b\u007f\u2028\u202e`,
  );
  expect(report(error)).toBe(
    lines(
      String.raw`\u001b[31mred`,
      '       ',
      '       Caused by:',
      '           0: forged',
      '',
      'Caused by:',
      String.raw`    0: tab\tcr\r$&\u009b\u007f\u2028\u202e`,
    ),
  );
});

test('an aggregate that is met twice lists its members once', () => {
  let error = errMsg('leaf');
  for (let level = 0; level < 2; level++) error = new AggregateFail([error, error]);
  expect(formatChain(error)).toBe('2 failures [2 failures [leaf; leaf]; 2 failures]');
});

test('aggregates nested 100,000 deep are shown to 100 levels', () => {
  let error = errMsg('leaf');
  for (let level = 0; level < 100_000; level++) error = new AggregateFail([error]);
  expect(formatChain(error)).toBe('1 failure ['.repeat(100) + '1 failure' + ']'.repeat(100));
});

test('a SuppressedError shows both of its errors, and a context over it shows them once', () => {
  const run = () => {
    using _file = { [Symbol.dispose]: () => errMsg('close failed').downcast(Io).orThrow() };
    throw new Error('write failed');
  };
  expect(formatChain(attempt(run).context('saving').error)).toMatch(
    /^saving: [^[]+ \[write failed; close failed\]$/,
  );
});
