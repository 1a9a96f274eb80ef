// The attempts without `Failure` and `AsyncResult`.
import { display } from 'failure-internal';
import { Fail } from '../failures/fail.ts';
import { isCallable } from '../results/callable.ts';
import type { AnyResult } from '../results/result-types.ts';
import { err, ok } from '../results/result.ts';

const errorOf = (thrown: unknown, toError: unknown): unknown => {
  if (typeof toError === 'function') return (toError as (thrown: unknown) => unknown)(thrown);
  // The tag finds the errors of other realms.
  const isError = thrown instanceof Error || {}.toString.call(thrown) === '[object Error]';
  return isError ? thrown : new Fail('Failure', display(thrown), undefined, { cause: thrown });
};

export const attempt = (run: () => unknown, toError?: unknown): AnyResult => {
  try {
    return ok(run());
  } catch (thrown) {
    return err(errorOf(thrown, toError));
  }
};

export const attemptAsync = (source: unknown, toError?: unknown): Promise<AnyResult> =>
  new Promise((resolve) => resolve(isCallable(source) ? source() : source)).then(ok, (thrown) =>
    err(errorOf(thrown, toError)),
  );
