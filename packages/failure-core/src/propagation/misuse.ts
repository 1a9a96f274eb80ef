// The errors for mistakes in a body that the compiler refuses too.
import { read } from 'failure-internal';
import { panic } from '../printing/panic.ts';
import { isResult } from '../results/result.ts';

/**
 * The error for a body that has yielded a value of its own: by a bare `yield`, or by a `yield*` of another library's
 * `Err`.
 */
export const misuseOf = (yielded: unknown): Error =>
  read(yielded, 'isErr') && !isResult(yielded)
    ? panic("yield* of another library's Err needs fromResult", read(yielded, 'error'))
    : new TypeError('write yield*, not yield');

/** Throws unless the call of a body has given a generator. */
export const checkBody = (body: { next: unknown } | undefined): void => {
  if (!body?.next) throw new TypeError('the body is no generator: write function* or async function*');
};
