import { type AsyncResult, asyncResult, err, ok, type Result } from 'failure-core';
import { read } from 'failure-internal';

/** What the results of neverthrow and better-result have in common. */
type Foreign = { isOk(): boolean } & ({ readonly value: unknown } | { readonly error: unknown });

type ValueIn<R> = R extends { readonly value: infer T } ? T : never;
type ErrorIn<R> = R extends { readonly error: infer E } ? E : never;

function convert(foreign: unknown): Result<unknown, unknown> {
  if (typeof read(foreign, 'isOk') === 'function') {
    const result = foreign as Foreign;
    if (result.isOk() && 'value' in result) return ok(result.value);
    if (!result.isOk() && 'error' in result) return err(result.error);
  }
  throw new TypeError('fromResult takes a result of neverthrow or better-result, or a promise of one', {
    cause: foreign,
  });
}

/** Our `Result` for one of neverthrow or better-result, with the same value or error. */
export function fromResult<R extends Foreign>(foreign: R): Result<ValueIn<R>, ErrorIn<R>>;
/** Our `AsyncResult` for a `ResultAsync`, or for a promise of another library's result. */
export function fromResult<R extends Foreign>(foreign: PromiseLike<R>): AsyncResult<ValueIn<R>, ErrorIn<R>>;
export function fromResult(foreign: unknown): unknown {
  const isPending = typeof read(foreign, 'then') === 'function';
  return isPending ? asyncResult(Promise.resolve(foreign).then(convert)) : convert(foreign);
}
