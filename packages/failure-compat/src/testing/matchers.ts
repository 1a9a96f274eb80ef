import { downcastRef, isResult, matchError, report, type Result } from 'failure-core';
import { isContext, isObject, read, readText, walk } from 'failure-internal';
import { causeIn } from 'failure-internal/full';
import { equalityTesters, type Judge } from './equality.ts';

/** What vitest, Jest and Bun pass to a matcher as `this`. */
interface Runner extends Judge {
  readonly isNot?: boolean;
  readonly customTesters?: unknown[];
  /** Bun has no `iterableEquality`: its `equals` reads sets and maps itself. */
  readonly utils: { readonly iterableEquality?: unknown; stringify(value: unknown): string };
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

function isEqual(runner: Runner, a: unknown, b: unknown): boolean {
  const testers = [...(runner.customTesters ?? []), ...equalityTesters, runner.utils.iterableEquality];
  return runner.equals(a, b, testers.filter(Boolean) as never[]);
}

/** The error and everything under its context: the value and the cause of each context. */
function layersOf(error: unknown): unknown[] {
  const inside = (layer: unknown) =>
    isContext(layer) ? [...[read(layer, 'data')].filter(isObject), ...causeIn(layer)] : [];
  return [error, ...walk(error, inside)];
}

function isMatch(runner: Runner, error: unknown, wanted: unknown): boolean {
  if (typeof wanted === 'function') return downcastRef(error, wanted as new () => unknown) !== undefined;
  const kind = matchError(error, { _: (subject) => readText(subject, 'kind') });
  if (kind !== undefined && kind === wanted) return true;
  return layersOf(error).some((layer) => isEqual(runner, layer, wanted));
}

function judge(
  runner: Runner,
  received: unknown,
  side: 'Ok' | 'Err',
  wanted: unknown[],
  test: (result: Result<unknown, unknown>) => boolean,
): Verdict {
  const { utils } = runner;
  if (!isResult(received)) {
    const isPromise = typeof read(received, 'then') === 'function';
    const found = isPromise ? 'a promise: await it first' : utils.stringify(received);
    // `.not` must not turn a mistake, such as a forgotten `await`, into a pass. But an asymmetric matcher is
    // tried on all sorts of values, and only has to say no. Only an assertion's context has `promise`.
    const isMistake = isPromise || Object.hasOwn(runner, 'promise');
    const message = () => `toBe${side} expects a Result, but got ${found}`;
    return { pass: isMistake && runner.isNot === true, message };
  }
  const message = () => {
    const parts = wanted.map(
      (part) => ` of ${typeof part === 'function' ? part.name : utils.stringify(part)}`,
    );
    const found = received.ok
      ? `an Ok of ${utils.stringify(received.value)}`
      : `an Err:\n\n${report(received.error)}`;
    return `expected ${runner.isNot ? 'anything but ' : ''}an ${side}${parts.join('')}, but got ${found}`;
  };
  return { pass: test(received), message };
}

/**
 * Matchers to pass to `expect.extend`: `toBeOk(value?)`, and `toBeErr(classOrKindOrError?)`, which looks through
 * context. When an assertion on an `Err` fails, it prints the error's report.
 */
export const matchers = {
  toBeOk(this: Runner, received: unknown, ...wanted: [value?: unknown]): Verdict {
    return judge(
      this,
      received,
      'Ok',
      wanted,
      (result) => result.ok && wanted.every((value) => isEqual(this, result.value, value)),
    );
  },
  toBeErr(this: Runner, received: unknown, ...wanted: [classOrKindOrError?: unknown]): Verdict {
    return judge(
      this,
      received,
      'Err',
      wanted,
      (result) => !result.ok && wanted.every((one) => isMatch(this, result.error, one)),
    );
  },
};
