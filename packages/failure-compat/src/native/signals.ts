// Frameworks throw some values to steer a request, such as a redirect. They know one only when it arrives as itself.
import { isFail } from 'failure-core';
import {
  causeIn,
  causeOf,
  isContext,
  isError,
  isObject,
  isPlain,
  read,
  readText,
  unerased,
  walk,
} from 'failure-internal';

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

/** The signal that an error is, bare or under context, if it is one. */
export function signalIn(error: unknown): { thrown: unknown } | undefined {
  const holder = underContexts(error);
  let value = unerased(holder);
  let wasThrown = value !== holder && !read(holder, '~isReturned');
  // `failure-core/mini` has no `Failure`. It keeps a thrown value as the cause of a failure of that kind.
  if (isFail(value) && value.kind === 'Failure' && causeOf(value) !== undefined && !isError(value.cause)) {
    [value, wasThrown] = [value.cause, true];
  }
  if (isError(value))
    return NEXT_DIGEST.test(readText(value, 'digest') ?? '') ? { thrown: value } : undefined;
  // Plain data that was given to `err` is a reason, which its context explains. A `Response` or a redirect class is not.
  const isReason =
    !(isObject(value) || typeof value === 'function') || isPlain(value) || Array.isArray(value);
  return wasThrown || !isReason ? { thrown: value } : undefined;
}
