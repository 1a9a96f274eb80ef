// `toLog` and the screening of long text on the `mini` entries alone. vitest runs each test file in its own process.
import { toLog, toPlain } from 'failure-compat/mini';
import { toResponse } from 'failure-web/mini';
import { expect, test } from 'vitest';
import { loadedEntries, MINI_ENTRIES } from '../support/loaded.ts';
import { failedLogin, NoUser, testPinoHttp } from './pino-contract.ts';
import { testRepetitiveText } from './repetitive-contract.ts';

testPinoHttp(toLog);
testRepetitiveText({ toResponse, toPlain, logs: { toLog } });

test('without a backtrace, the stack is the chain and the stack of each native error', () => {
  const error = failedLogin();
  const { message, stack } = toLog(error);
  expect(stack).toBe(`${message}\n\n${error.cause.cause.stack.replace('app:hunter2@', '')}`);
  expect(toLog(new NoUser(7).context('outer')).stack).toBe('outer: no user 7');
});

// Only a full entry captures backtraces, but a failure may come from a library that bundles its own copy.
test('a backtrace from another copy of the library is shown, without the credentials of its URLs', () => {
  const backtrace = {
    isEmpty: false,
    toString: () => '    at find (https://a:hunter2@h/app.js?key=hunter2)',
  };
  const error = Object.defineProperty(new NoUser(7), 'backtrace', { value: backtrace });
  expect(toLog(error.context('outer')).stack).toBe(
    'outer: no user 7\n\nBacktrace of "no user 7":\n    at find (https://h/app.js?[left out])',
  );
});

test("another library's `backtrace` field is not shown", () => {
  for (const backtrace of [['app.rb:1'], 'app.rb:1', { isEmpty: true }, null]) {
    expect(toLog(new NoUser(7, { cause: { message: 'remote', backtrace } })).stack).toBe('no user 7: remote');
  }
});

test('no full entry was loaded', () => {
  expect(loadedEntries()).toEqual(MINI_ENTRIES);
});
