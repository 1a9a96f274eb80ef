import { expect, test } from 'vitest';
import { Backtrace, configureBacktraces, configureFromEnv } from './index.ts';

const isOnAfter = (env) => {
  configureFromEnv(env);
  return !Backtrace.capture().isEmpty;
};

test('configureFromEnv follows the variable, of any JSON type, until configureBacktraces overrides it', () => {
  const values = ['1', 'off', true, false, 1, 0];
  expect(values.map((value) => isOnAfter({ FAILURE_BACKTRACE: value }))).toEqual([
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
  expect([isOnAfter({ FAILURE_BACKTRACE: 'full' }), isOnAfter({}), isOnAfter(undefined)]).toEqual([
    true,
    false,
    false,
  ]);
  configureBacktraces({ enabled: false });
  expect(isOnAfter({ FAILURE_BACKTRACE: '1' })).toBe(false);
});
