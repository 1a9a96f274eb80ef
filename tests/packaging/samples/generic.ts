// Generic functions whose types are left to inference. Whatever the compiler cannot resolve, it must be able to name.
import * as compat from 'failure-compat';
import * as core from 'failure-core';
import type { AsyncResult, Result } from 'failure-core';
import * as mini from 'failure-core/mini';

export class Missing extends core.defineFail('Missing', 'it is missing') {}
export const Port = core.defineEnum('Port', { Closed: 'closed' });

export const byClass = <T, E>(found: Result<T, E | Missing>) => found.catchKind(Missing, () => core.ok(null));
export const byClassLater = <T, E>(found: AsyncResult<T, E | Missing>) => found.catchKind(Port, core.ok);
export const recovered = <T, E>(found: Result<T, E>) => found.catchKind(Missing, core.ok).context('a');
export const explained = <T, E, D>(found: Result<T, E>, value: D) =>
  found.context(value).unwrapErr()['~subject'];
export function bare<E>(error: E) {
  return core.withoutContext(error);
}
export function matched<E>(error: E) {
  return core.matchError(error, { _: (subject) => subject });
}
export const chained = <R extends Result<unknown, unknown>>(found: R) =>
  found.map(String).andThen(() => found);
export const later = <R extends Result<unknown, unknown>>(found: R) =>
  core.andThenAsync(found, async () => found);
export function exits<E>(error: E) {
  return core.err(error)[Symbol.iterator]();
}
export const helper = function* <T, E>(found: Result<T, E>) {
  return yield* found;
};
export const collected = <C extends Result<unknown, unknown>[]>(list: C) =>
  [core.all(list), core.gather(list), core.partition(list)] as const;
export const collectedLater = <C extends AsyncResult<unknown, unknown>[]>(list: C) =>
  [core.allAsync(list), core.gatherAsync(list), core.partitionAsync(list)] as const;
export const run = <G extends Generator<core.Exit<unknown>, unknown, unknown>>(body: () => G) =>
  [core.gen(body), core.genFn(body), core.fallible(body), mini.gen(body)] as const;
export const tried = <T, E>(job: () => Promise<T>, toError: (thrown: unknown) => E) =>
  [
    core.attemptAsync(job, toError),
    core.attemptAsyncFn(job, toError),
    mini.attemptAsync(job, toError),
  ] as const;
export const refused = <R extends string | Error>(reason: R) =>
  [core.bail(reason), core.okOr(1, reason)] as const;
export const defined = <K extends string, S extends (data: never) => string>(kind: K, display: S) =>
  [core.defineFail(kind, display), core.defineEnum(kind, { One: display })] as const;
export const variantOf = <V extends Record<string, string>>(variants: V, kind: keyof V & string) =>
  core.defineEnum('Any', variants)[kind];
export const sent = <T, E>(found: Result<T, E>) => compat.toPlain(found, [Missing, Port]);
export const received = <T, E>(plain: compat.PlainResult<T, E>) => compat.fromPlain(plain, [Missing]);
export const logged = (error: unknown) => [compat.toLog(error), compat.serialize(error)] as const;
export const methods = function <T>(value: T) {
  const { map, catchKind, wrapErr } = core.ok(value);
  return { map, catchKind, wrapErr };
};

// The functions themselves, as a library that passes them on would have them.
export const again = { ...core, ...compat };
