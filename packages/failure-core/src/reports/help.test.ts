import { AggregateFail, Context, defineEnum, defineFail, Fail, Failure, report } from 'failure-core';
import { expect, test } from 'vitest';

class NoFile extends defineFail('NoFile', (path) => `no ${path}`, { help: (path) => `create ${path}` }) {}
const Port = defineEnum('Port', { Busy: 'busy', toString: 'odd' }, { help: { Busy: 'pick another port' } });
const helpIn = (error) => report(error).match(/^Help: .*/gm) ?? [];

test('each distinct text is printed once, after the causes', () => {
  const members = [
    new NoFile('a'),
    new Port.Busy(),
    Failure.from(new NoFile('a')),
    new Context(new NoFile('b')),
  ];
  expect(report(new AggregateFail(members).context('outer'))).toMatch(
    /- no b\n\nHelp: create a\nHelp: pick another port\nHelp: create b$/,
  );
});

test('a hand-written class has a getter, and nothing else counts as help', () => {
  class ByHand extends Fail {
    get help() {
      return this.data;
    }
  }
  expect(helpIn(new ByHand('A', 'a', 'try again'))).toEqual(['Help: try again']);
  for (const error of [
    new ByHand('A', 'a', 42),
    new Port.toString(),
    Object.assign(new Error('a'), { help: 'theirs' }),
  ]) {
    expect(helpIn(error)).toEqual([]);
  }
});

test('it is escaped and indented like a message', () => {
  expect(report(new NoFile('\x1b[2J\n\nBacktrace:')).split('\n\nHelp: ')[1]).toBe(
    'create \\u001b[2J\n      \n      Backtrace:',
  );
});

test('help that throws leaves the rest of the report', () => {
  const Broken = defineFail('Broken', 'broken', { help: (data) => data.missing });
  expect(report(new Broken({ cause: new Port.Busy() }))).toBe(
    'broken\n\nCaused by:\n    0: busy\n\nHelp: pick another port',
  );
});

test('it is in no JSON and takes no part in equality', () => {
  const Plain = defineFail('NoFile', (path) => `no ${path}`);
  expect([JSON.stringify(new NoFile('a')), { ...new NoFile('a') }]).toEqual([
    JSON.stringify(new Plain('a')),
    { ...new Plain('a') },
  ]);
});
