// A throw that is caught costs more than a whole output, so an ordinary error must be read without one.
import { Session } from 'node:inspector';
import { Fail } from 'failure-core/mini';
import { expect, test } from 'vitest';

/** The messages of all that is thrown while a function runs, caught or not. */
function thrownDuring(run) {
  const thrown = [];
  const session = new Session();
  session.connect();
  session.on('Debugger.paused', ({ params }) => thrown.push(params.data.description));
  session.post('Debugger.enable');
  session.post('Debugger.setPauseOnExceptions', { state: 'all' });
  try {
    void run();
  } finally {
    session.disconnect();
  }
  return thrown;
}

const over = (cause, data = { id: 1 }) => new Fail('A', 'failed', data, { cause }).context('outer');

export function testNoThrows({ OUTPUTS, erase }) {
  const ERRORS = {
    'no cause': over(undefined),
    'a native cause': over(new Error('cannot reach https://db/x')),
    'a text as its cause': over('the disk is full'),
    'an erased native cause': over(erase(new TypeError('bad'))),
    'empty values': over(new AggregateError([null, undefined]), { none: null, missing: undefined }),
  };

  test.each(Object.keys(ERRORS))('no output of a failure with %s throws on the way', (name) => {
    expect(thrownDuring(() => Object.values(OUTPUTS).map((print) => print(ERRORS[name])))).toEqual([]);
  });

  test('a getter that throws is seen', () => {
    const hostile = Object.defineProperty(new Error('hostile'), 'cause', { get: () => JSON.parse('{') });
    expect(thrownDuring(() => OUTPUTS.formatChain(hostile))).toContainEqual(
      expect.stringContaining('SyntaxError'),
    );
  });
}
