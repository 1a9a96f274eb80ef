import { subjectOf } from '../chains/subject.ts';
import type { KindOf, NeededKinds, Subject } from './kinds.ts';
import type { AsWritten, Expected } from '../values/advice.ts';
import { readText } from '../values/properties.ts';
import { panic } from '../text/panic.ts';
import type { WithKind } from './kind-types.ts';

/** The errors left for `_` once the kinds `K` have their own handlers. */
type Remaining<E, K> = Exclude<Subject<E>, { readonly kind: K }>;

type Handlers<E, K extends PropertyKey> = {
  [Kind in K | NeededKinds<E, K>]: Kind extends '_'
    ? (error: Remaining<E, K>, original: E) => unknown
    : Kind extends KindOf<E>
      ? (error: WithKind<E, Kind>, original: E) => unknown
      : `${Kind & string} is not a kind of this error`;
};

type HandlerAdvice<E, Missing> = [E] extends [{ readonly '~sides': unknown } | PromiseLike<unknown>]
  ? 'pass the error, not the Result or a promise'
  : [Missing] extends [never]
    ? 'pass an object with a handler function for each kind'
    : `add a handler for ${Missing & string}`;

type Table = Record<string, ((error: unknown, original: unknown) => unknown) | undefined>;

type Returned<F> = F extends (...args: never) => infer R ? R : never;

/**
 * Returns the error inside any context and `Failure`, which is the one that `matchError` passes to a handler.
 *
 * @example
 * ```ts
 * import { defineFail, withoutContext } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * console.log(withoutContext(new NoUser(7).context('could not log in')).data);
 * // 7
 * ```
 */
export const withoutContext = subjectOf as <E>(error: E) => Subject<E>;

/**
 * Calls the handler for an error's kind, even under context, and returns what it returns. Every kind needs a handler,
 * unless there is a `_` handler for the rest. A handler's second argument is the error with its context.
 *
 * @example
 * ```ts
 * import { defineFail, matchError } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const error = new NoUser(7).context('could not log in');
 * console.log(matchError(error, { NoUser: ({ data }) => `sign up user ${data}` }));
 * // sign up user 7
 * ```
 */
export function matchError<E, K extends PropertyKey, H>(
  error: E,
  handlers: Expected<Handlers<E, K>, HandlerAdvice<E, Exclude<NeededKinds<E, K>, K>>> | AsWritten<H>,
): Returned<H[keyof H]>;
export function matchError(error: unknown, handlers: object): unknown {
  const subject = subjectOf(error);
  const kind = readText(subject, 'kind') ?? '_';
  const handler = (Object.hasOwn(handlers, kind) && (handlers as Table)[kind]) || (handlers as Table)._;
  if (!handler) throw panic(`no handler for ${kind}`, error, matchError);
  return handler(subject, error);
}
