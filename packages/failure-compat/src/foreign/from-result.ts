import { type AsyncResult, asyncResult, err, ok, type Result } from 'failure-core';
import { type Expected, type Mismatch, type OnlyIf, read, type Thenable } from 'failure-internal';

/** What the results of neverthrow and better-result have in common. */
type ForeignResult = { isOk(): boolean } & ({ readonly value: unknown } | { readonly error: unknown });

type ForeignValue<R> = R extends { readonly value: infer T } ? T : never;
type ForeignError<R> = R extends { readonly error: infer E } ? E : never;

function convert(foreign: unknown): Result<unknown, unknown> {
  if (typeof read(foreign, 'isOk') === 'function') {
    const result = foreign as ForeignResult;
    if (result.isOk() && 'value' in result) return ok(result.value);
    if (!result.isOk() && 'error' in result) return err(result.error);
  }
  throw new TypeError('fromResult expects a result from neverthrow or better-result, or a promise of one', {
    cause: foreign,
  });
}

/** Converts a result from neverthrow or better-result to a `Result` with the same value or error. */
export function fromResult<
  R extends ForeignResult | Mismatch,
  None extends OnlyIf<R, ForeignResult, None> = [],
>(foreign: R, ...none: None): Result<ForeignValue<R>, ForeignError<R>>;
/** Converts a `ResultAsync`, or a promise of another library's result, to an `AsyncResult`. */
export function fromResult<R extends ForeignResult>(
  foreign: Expected<
    PromiseLike<R> | Thenable<R>,
    'pass a Result from neverthrow or better-result, or a promise of one'
  >,
): AsyncResult<ForeignValue<R>, ForeignError<R>>;
export function fromResult(foreign: unknown): unknown {
  const isPending = typeof read(foreign, 'then') === 'function';
  return isPending ? asyncResult(Promise.resolve(foreign).then(convert)) : convert(foreign);
}
