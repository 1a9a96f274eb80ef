import { type Frame, isFail } from 'failure-core';
import { hide, isContext, read, readText } from 'failure-internal';
import { unerased } from 'failure-internal/full';
import { copiesOf } from './convert.ts';
import { callsTo, followedBy, raisedStack } from './raised-stack.ts';
import { signalIn } from './signals.ts';

const MAX_FRAMES = 10;

/** These would put the failure's data, or its unconverted cause, on the copy. */
const NOT_INHERITED = ['data', 'cause', 'toJSON'];

/** A class may keep what frameworks look for on its prototype, such as `statusCode` or Hono's `getResponse`. */
function copyInherited(copy: Error, failure: object): void {
  let prototype = Object.getPrototypeOf(failure) as object | null;
  while (prototype && !Object.hasOwn(prototype, '~role')) {
    for (const key of Object.getOwnPropertyNames(prototype)) {
      if (key in copy || NOT_INHERITED.includes(key)) continue;
      const value = read(failure, key);
      // A method runs on the failure itself, which has the data and the private fields.
      hide(copy, key, typeof value === 'function' ? value.bind(failure) : value);
    }
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
}

/** What a program that was written with `throw` would have thrown. */
function thrownFor(error: unknown, boundary: object, handedOverAt?: () => Frame[]): unknown {
  const top = unerased(error);
  const signal = signalIn(error);
  if (signal) return signal.thrown;
  if (!isFail(top)) return top;

  const thrownAt = followedBy(handedOverAt?.() ?? [], callsTo(boundary, MAX_FRAMES)());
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
 * Throws an error in the form that frameworks and other code that catches expect: `result.unwrapOrElse(raise)`. A
 * native error, or any other value that was thrown, is rethrown unchanged. A failure and its causes are converted to
 * native errors, which have stack frames and no `data`.
 *
 * @example
 * ```ts
 * import { raise } from 'failure-compat';
 * import { okOr } from 'failure-core';
 * import { Hono } from 'hono';
 *
 * const names = new Map([['1', 'root']]);
 * const findName = (id: string) => okOr(names.get(id), `no user ${id}`);
 *
 * export const app = new Hono().get('/:id', (c) => c.text(findName(c.req.param('id')).unwrapOrElse(raise)));
 * ```
 */
export const raise: (error: unknown) => never = /* @__PURE__ */ hide(
  function raise(error: unknown): never {
    throw thrownFor(error, raise);
  },
  '~calledFrom',
  calledFrom,
);
