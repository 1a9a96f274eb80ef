// Decides whether a failed call is worth another try.
import { chain } from 'failure-core/mini';
import { isObject, nameOf, read, readText } from 'failure-internal';

const TRANSIENT_STATUSES: unknown[] = [408, 429, 502, 503, 504];

/** By name and not by class, so that a failure which has crossed a boundary counts too. A variant has another name. */
const isNamed = (link: unknown, name: string) => nameOf(link) === name && read(link, 'kind') === name;

/** A context has the name of its cause, so it does not matter that these two count it as well. */
const isTimeout = (link: unknown) => /^(?:TimedOut|TimeoutError)$/.test(nameOf(link) ?? '');
const isAbort = (link: unknown) => /^(?:AbortError|CanceledError|Cancelled)$/.test(nameOf(link) ?? '');

// `fetch` rejects with a `TypeError` both for a network failure and for a mistake, so only the message tells them apart.
// The mistakes are listed, and not the failures, so that a message which we have not seen stays transient.

/** What each runtime says of a URL, header, method or body that cannot be sent. */
const BAD_REQUEST =
  /^(?:invalid|failed to (?:parse|execute|construct)|(?:\w+\.)?fetch: |headers?\b|method\b|request (?:with|cannot)|fetch API cannot load|url scheme)|is not a valid/i;
/** What each engine says of a bug, such as a property of `undefined` or a call of something that is not a function. */
const BUG =
  /^(?:cannot|can't|illegal invocation|assignment to|spread syntax|converting circular|cyclic object|do not know how|bigint value|JSON\.stringify)|\bis (?:not (?:an? \w+|iterable)|undefined$|null$)/i;

/** Whether an error under a `NoResponse` shows that the same call would fail in the same way again. */
function isMistake(link: unknown): boolean {
  const [name, code, message] = [nameOf(link), readText(link, 'code'), readText(link, 'message') ?? ''];
  // Bun's network errors have a code. Node's and Bun's errors for a bad argument have one of these.
  if (code) return code.includes('ERR_INVALID_');
  if (name === 'TypeError') return BAD_REQUEST.test(message) || BUG.test(message);
  return /^(?:Reference|Syntax|Range|URI)Error$/.test(name ?? '') || message === 'unknown scheme';
}

/** Whether a request that got no response may get one next time, judging by its causes. When in doubt, it may. */
function mayGetResponse(causes: unknown[]): boolean {
  if (causes.some(isTimeout)) return true;
  // A cause that is not an object is the reason of an abort, as in `controller.abort('closed')`.
  return !causes.some(
    (link) => !isObject(link) || isAbort(link) || isMistake(link) || read(link, 'overloaded'),
  );
}

/**
 * Whether Workers has marked an error as worth another try. It marks an abort as `retryable` too. A Durable Object that
 * was reset by its own code is not marked `retryable`, but a new stub reaches it again all the same.
 */
const isMarkedForRetry = (link: unknown): boolean =>
  (read(link, 'retryable') === true || read(link, 'durableObjectReset') === true) &&
  !read(link, 'overloaded') &&
  !isAbort(link);

/**
 * Whether trying again may help. Pass it to `retry` as `when`. It is true for a network failure, a timeout, and the
 * statuses 408, 429, 502, 503 and 504. On Workers it is true for a `retryable` error or the reset of a Durable Object,
 * unless that is `overloaded`. It is false for the caller's own abort, and for a mistake such as a URL that does not parse.
 */
export function isTransient(error: unknown): boolean {
  const links = chain(error);
  for (const [index, link] of links.entries()) {
    if (isNamed(link, 'Cancelled')) return false;
    if (isNamed(link, 'TimedOut')) return true;
    if (isNamed(link, 'NoResponse')) return mayGetResponse(links.slice(index + 1));
    if (isNamed(link, 'HttpError') && TRANSIENT_STATUSES.includes(read(read(link, 'data'), 'status')))
      return true;
    if (isMarkedForRetry(link)) return true;
  }
  return false;
}
