// Runs a generator body for the full entry. An async body returns an `AsyncResult`, and the mistakes that the compiler
// rejects get advice at run time too.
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
  if (!body?.next) throw new TypeError('expected a generator: write function* or async function*');
  return drive(body, misuseOf, follow);
};
