// Frameworks throw some values to steer a request, such as a redirect. They know one only when it arrives as itself.
import { chain, isFail } from 'failure-core';
import {
  causeOf,
  isContext,
  isError,
  isNative,
  isObject,
  isPlain,
  isUntyped,
  nameOf,
  read,
  readText,
  walk,
} from 'failure-internal';
import { causeIn, unerased } from 'failure-internal/full';

/** The `digest` of the errors with which Next.js redirects, answers 404, or stops a render. */
const NEXT_DIGEST =
  /^(?:NEXT_(?:REDIRECT|NOT_FOUND|HTTP_ERROR_FALLBACK|PRERENDER_INTERRUPTED)|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)\b/;

/** What lies under an error's contexts, still in its `Failure` if it has one. */
function underContexts(error: unknown): unknown {
  let innermost: unknown;
  walk(error, (link, holder) => {
    innermost = holder;
    return isFail(link) && isContext(link) ? causeIn(link) : [];
  });
  return innermost;
}

/**
 * Whether a value is beyond doubt a framework's way to end a request: Next.js's errors, TanStack's `notFound()`, or
 * a redirect as SvelteKit, React Router or TanStack throw one. A response that `fetch` gave has a `url`, and is none.
 */
function isRedirect(link: unknown): boolean {
  if (isError(link)) return NEXT_DIGEST.test(readText(link, 'digest') ?? '');
  const status = read(link, 'status');
  const hasTarget = read(link, 'url') === '' || (readText(link, 'location') !== undefined && !isPlain(link));
  return (
    read(link, 'isNotFound') === true ||
    (typeof status === 'number' && status >= 300 && status < 400 && hasTarget)
  );
}

/** The redirect anywhere in a chain, where a mapper that was meant for real errors may have put it. */
export const redirectIn = (error: unknown): unknown => chain(error).find(isRedirect);

/** A Cloudflare Workflow runs a step again unless the very error that it catches is this one. */
const isNonRetryable = (link: unknown): boolean => isNative(link) && nameOf(link) === 'NonRetryableError';

/** The signal that an error is or wraps, if any. A value that no framework is known by counts only under context. */
export function signalIn(error: unknown): { thrown: unknown } | undefined {
  const known = redirectIn(error) ?? chain(error).find(isNonRetryable);
  if (known) return { thrown: known };

  const holder = underContexts(error);
  let value = unerased(holder);
  let wasThrown = value !== holder && !read(holder, '~isReturned');
  // `failure-core/mini` has no `Failure`. It keeps a thrown value as the cause of a failure of that kind.
  if (isUntyped(value) && causeOf(value) !== undefined) [value, wasThrown] = [causeOf(value), true];
  if (isError(value)) return undefined;
  // Plain data that was given to `err` is a reason, which its context explains. A `Response` or a redirect class is not.
  const isReason =
    !(isObject(value) || typeof value === 'function') || isPlain(value) || Array.isArray(value);
  return wasThrown || !isReason ? { thrown: value } : undefined;
}
