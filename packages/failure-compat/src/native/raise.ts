import { type Backtrace, isFail } from 'failure-core';
import { causeIn, hide, isContext, isError, read, readText, unerased, walk } from 'failure-internal';
import { copiesOf } from './convert.ts';
import { callsTo, followedBy, raisedStack } from './raised-stack.ts';

const MAX_FRAMES = 10;

/** What lies under an error's contexts, with the `Failure` that it came in, if any. */
function underContexts(error: unknown): unknown {
  let innermost: unknown;
  walk(error, (link, holder) => {
    innermost = holder;
    return isFail(link) && isContext(link) ? causeIn(link) : [];
  });
  return innermost;
}

/** Frameworks throw such values to steer, as with a redirect. A bare primitive is a reason that context explains. */
function isSignal(holder: unknown): boolean {
  return !isError(unerased(holder)) && (typeof holder === 'object' || typeof holder === 'function');
}

/** A class may keep what frameworks read, such as `statusCode`, on its prototype. */
function copyInherited(copy: Error, link: unknown): void {
  let prototype = Object.getPrototypeOf(link) as object | null;
  for (
    ;
    prototype && !Object.hasOwn(prototype, '~role');
    prototype = Object.getPrototypeOf(prototype) as object | null
  ) {
    for (const key of Object.getOwnPropertyNames(prototype)) {
      const value = read(link, key);
      if (!(key in copy) && key !== 'data' && typeof value !== 'function') hide(copy, key, value);
    }
  }
}

/** What a program that was written with `throw` would have thrown. */
function thrownFor(error: unknown, boundary: object, handedOverAt?: Backtrace): unknown {
  const top = unerased(error);
  if (!isFail(top)) return top;
  const inner = underContexts(error);
  if (isSignal(inner)) return unerased(inner);

  const thrownAt = followedBy(handedOverAt?.frames ?? [], callsTo(boundary, MAX_FRAMES)?.frames ?? []);
  const copies = copiesOf(error, {
    keepsData: false,
    // A context borrows its cause's name, by which a framework would take it for that cause.
    nameOf: (link) => (isContext(link) ? 'Error' : (readText(link, 'name') ?? 'Error')),
    stackOf: (holder, header) => raisedStack(holder, header, thrownAt, holder === error),
  });
  for (const [link, copy] of copies) if (isFail(link)) copyInherited(copy, link);
  return copies.get(top);
}

/** What an `AsyncResult` calls in place of `raise`. By then the function that asked for it may have returned. */
function calledFrom(boundary: object) {
  const handedOverAt = callsTo(boundary, 1);
  return function raiseLater(error: unknown): never {
    throw thrownFor(error, raiseLater, handedOverAt);
  };
}

/**
 * Throws what a program that was written with `throw` would have thrown: `result.unwrapOrElse(raise)`. A native
 * error or another thrown value goes on as itself. A failure becomes native errors with frames and without `data`.
 */
export const raise: (error: unknown) => never = /* @__PURE__ */ hide(
  function raise(error: unknown): never {
    throw thrownFor(error, raise);
  },
  '~calledFrom',
  calledFrom,
);
