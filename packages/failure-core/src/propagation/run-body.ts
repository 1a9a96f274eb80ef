// How the full entry runs a generator body: with an `AsyncResult` for an async one, and advice for the mistakes that
// the compiler refuses too.
import { type AnyBody, drive, type Outcome } from '../base/results/drive.ts';
import { read } from '../base/values/properties.ts';
import { isResult } from '../base/results/result.ts';
import { panic } from '../base/text/panic.ts';
import { follow } from '../async/async-result.ts';

/** The error for a `yield*` of another library's `Err`. */
export const misuseOf = (yielded: unknown): Error | undefined =>
  read(yielded, 'isErr') && !isResult(yielded)
    ? panic("yield* of another library's Err needs fromResult", read(yielded, 'error'), misuseOf)
    : undefined;

export const runBody = (start: AnyBody, self: unknown, args: unknown[]): Outcome => {
  const body = start?.apply?.(self, args);
  if (!body?.next) throw new TypeError('the body is no generator: write function* or async function*');
  return drive(body, follow);
};
