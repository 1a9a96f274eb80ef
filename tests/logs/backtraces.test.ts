// Where backtraces and native stacks appear in logs and reports, and what their headings say.
import { deserialize, raise, serialize, toError, toLog } from 'failure-compat';
import * as mini from 'failure-compat/mini';
import {
  AggregateFail,
  attempt,
  configureBacktraces,
  Context,
  defineFail,
  err,
  Failure,
  report,
} from 'failure-node';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { output, REGISTER, tsx } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

class Gone extends defineFail('Gone', 'gone') {}
class Thrown extends defineFail('Thrown', 'thrown', { native: true }) {}
class Quiet extends defineFail('Quiet', 'quiet', { backtrace: false }) {}

const { dir, write } = scratch();
const findPage = (make = () => new Gone()) => make();
const count = (text, part) => text.split(part).length - 1;
afterEach(() => configureBacktraces({ enabled: false }));

describe("mini's toLog with backtraces on", () => {
  beforeEach(() => configureBacktraces({ enabled: true }));
  const stacklessError = (message = 'native') => Object.assign(new Error(message), { stack: '' });

  test.each([
    ['a failure', () => findPage()],
    ['a failure under contexts', () => findPage().context('a').context('b')],
    ['a cause of a native error', () => new Error('outer', { cause: findPage() })],
    ['a cause of a failure that captures none', () => new Quiet({ cause: findPage() })],
    ['a member', () => new AggregateError([null, findPage().context('a')])],
    ["a context's value", () => new Context(findPage(), { cause: 'text' })],
    ['a context over a native error', () => findPage(() => new Context('a', { cause: stacklessError() }))],
    ['a Failure of a native error', () => findPage(() => Failure.from(stacklessError()))],
    ['a Failure among members', () => new AggregateError([findPage(() => Failure.from('text'))])],
    ['a Failure of a failure', () => Failure.from(findPage())],
    ['a native failure', () => findPage(() => new Thrown())],
    ['a native failure under context', () => findPage(() => new Thrown()).context('a')],
    ['a converted failure', () => toError(findPage())],
    [
      'a deserialized failure',
      () => deserialize(serialize(findPage().context('a'), { backtrace: true })).value,
    ],
    [
      'a cause that members share',
      (cause = findPage()) => new AggregateFail([cause.context('a'), cause.context('b')]),
    ],
    ['a cyclic chain', (root = findPage()) => (root.cause = root.context('a'))],
  ])('shows the backtrace of %s once', (_, make) => {
    expect(count(mini.toLog(make()).stack, 'at findPage ')).toBe(1);
  });

  test('shows the backtrace of each member under its text, escaped and redacted', () => {
    const other = () => Failure.from(stacklessError('no way to\npostgres://app:hunter2@db'));
    const { stack } = mini.toLog({ message: 'both', errors: [findPage(), other()] });
    expect(stack.match(/^Backtrace.*/gm)).toEqual([
      'Backtrace of "gone":',
      'Backtrace of "no way to\\npostgres://db":',
    ]);
    expect(stack).toMatch(/"gone":\n.*\n {4}at findPage [^]*db":\n {4}at other /);
    expect(stack).not.toContain('hunter2');
  });

  test('keeps the stacks of native errors', () => {
    const connect = () => new Error('native');
    const error = findPage(() => new Thrown({ cause: new Gone({ cause: new Error('inner') }) }));
    expect(mini.toLog(new Gone({ cause: connect() })).stack).toMatch(/\n\nError: native\n {4}at connect /);
    expect(mini.toLog(error).stack).toContain(error.stack);
  });
});

describe.each([false, true])('the heading of a context, with backtraces enabled: %s', (enabled) => {
  beforeEach(() => configureBacktraces({ enabled }));
  const headings = (text) => text.match(/^Stack of .*/gm) ?? [];
  const render = (value) => err(new Thrown()).context(value).error;

  test.each([
    ['could not render', 'Stack of "could not render":'],
    ['a\n\nStack of b\x1b\u2028', 'Stack of "a\\n\\nStack of b\\u001b\\u2028":'],
    [{ page: 7 }, 'Stack of "{"page":7}":'],
  ])('is its text: %j', (value, heading) => {
    const error = render(value);
    expect(headings(toLog(error).stack)).toEqual(enabled ? [heading] : [heading, 'Stack of Thrown:']);
    expect(headings(report(error))).toEqual(enabled ? [heading] : []);
  });

  test.each([
    ['raise', (error) => attempt(() => raise(error)).error],
    ['toError', toError],
  ])('is its text after %s', (_, convert) => {
    const copy = convert(new Gone().context('outer'));
    expect(headings(toLog(copy).stack)).toEqual(enabled ? [] : ['Stack of "outer":']);
    expect(headings(report(copy))).toEqual(enabled ? ['Stack of "outer":', 'Stack of Gone:'] : []);
  });

  test('has no password from a native message that the text embeds', () => {
    const cause = new Error('no way to postgres://app:hunter2@db\nafter 3 tries');
    const { stack } = toLog(new Thrown({ cause }).context(`login: ${cause.message}`));
    expect(headings(stack)[0]).toBe('Stack of "login: no way to postgres://db\\nafter 3 tries":');
  });
});

test('a return trace names a raised context by its text', async () => {
  const program = write(
    'replaced.ts',
    `import { raise, toLog } from 'failure-compat';
    import { attempt, err, report } from 'failure-core';
    const load = () => err('gone').context('could not\\nload').unwrapOrElse(raise);
    const top = () => attempt(load, () => new RangeError('try later'));
    const { error } = top();
    console.log(JSON.stringify([report(error), toLog(error).stack]));`,
  );
  const texts = JSON.parse(await output([...tsx, ...REGISTER, program], { cwd: dir }));
  for (const text of texts) expect(text).toMatch(/\n\nStack of "could not\\nload":\n {4}at /);
});
