// How the full entry runs a generator body: with an `AsyncResult` for an async one, and advice for the mistakes that
// the compiler refuses too.
import { type AnyBody, bareYield, drive, type Outcome } from '../base/results/drive.ts';
import { read } from '../base/values/properties.ts';
import { isResult } from '../base/results/result.ts';
import { panic } from '../base/text/panic.ts';
import { follow } from '../async/async-result.ts';

/** A `yield*` of another library's `Err` yields that `Err`, and needs other advice than a bare `yield`. */
const misuseOf = (yielded: unknown): Error =>
  read(yielded, 'isErr') && !isResult(yielded)
    ? panic("yield* of another library's Err needs fromResult", read(yielded, 'error'), misuseOf)
    : bareYield();

export const runBody = (start: AnyBody, self: unknown, args: unknown[]): Outcome => {
  const body = start?.apply?.(self, args);
  if (!body?.next) throw new TypeError('the body is no generator: write function* or async function*');
  return drive(body, follow, misuseOf);
};
