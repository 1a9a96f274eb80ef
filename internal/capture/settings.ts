import { setBacktraceProvider } from 'failure-core';
import { createProvider } from './provider.ts';

/** The options of `configureBacktraces`. An omitted option keeps its current value. */
export interface BacktraceOptions {
  /** Whether failures capture a backtrace. It overrides `FAILURE_BACKTRACE`. */
  readonly enabled?: boolean | undefined;
  /** The maximum number of frames to capture. The default is 64, or no limit with `FAILURE_BACKTRACE=full`. */
  readonly limit?: number | undefined;
  /** The fraction of error chains that capture a backtrace, from 0 to 1. The default is 1. */
  readonly sampleRate?: number | undefined;
}

type Mode = 'off' | 'short' | 'full';

const OFF = ['', '0', 'false', 'off', 'no'];

let mode: Mode = 'off';
let overrides: BacktraceOptions = {};

function install(): void {
  const { enabled = mode !== 'off', limit = mode === 'full' ? Infinity : 64, sampleRate = 1 } = overrides;
  // With backtraces off there is no provider at all, so constructing a failure costs only one test of a variable.
  setBacktraceProvider(enabled ? createProvider({ limit, full: mode === 'full' }, sampleRate) : undefined);
}

/** Applies a value of `FAILURE_BACKTRACE`. Applying the same value again does nothing. */
export function applySetting(value: string | number | boolean | null | undefined): void {
  const word = String(value ?? '')
    .trim()
    .toLowerCase();
  const next = OFF.includes(word) ? 'off' : word === 'full' ? 'full' : 'short';
  if (next === mode) return;
  mode = next;
  install();
}

/** The current setting. `runMain` uses it to decide whether to suggest `FAILURE_BACKTRACE=1`. */
export function currentSetting(): { mode: Mode; isOverridden: boolean } {
  return { mode, isOverridden: overrides.enabled !== undefined };
}

function check(option: string, value: unknown, isValid: boolean, expected: string): void {
  if (value === undefined || isValid) return;
  const given = typeof value === 'number' ? String(value) : `of type ${typeof value}`;
  const Problem = typeof value === 'number' && option !== 'enabled' ? RangeError : TypeError;
  throw new Problem(`configureBacktraces: ${option} must be ${expected}, but is ${given}`);
}

/** Turns backtraces on or off at run time, or sets their depth and sample rate. */
export function configureBacktraces(options: BacktraceOptions): void {
  if (Object(options) !== options) {
    throw new TypeError('configureBacktraces takes options, such as { enabled: true }');
  }
  const { enabled, limit, sampleRate, ...others } = options;
  for (const name of Object.keys(others)) {
    throw new TypeError(`configureBacktraces: ${name} is not one of enabled, limit and sampleRate`);
  }
  check('enabled', enabled, typeof enabled === 'boolean', 'true or false');
  const isCount = typeof limit === 'number' && limit >= 1 && Math.floor(limit) === limit;
  check('limit', limit, isCount, 'a whole number from 1, or Infinity');
  const isShare = typeof sampleRate === 'number' && sampleRate >= 0 && sampleRate <= 1;
  check('sampleRate', sampleRate, isShare, 'a number from 0 to 1');

  overrides = {
    enabled: enabled ?? overrides.enabled,
    limit: limit ?? overrides.limit,
    sampleRate: sampleRate ?? overrides.sampleRate,
  };
  install();
}
