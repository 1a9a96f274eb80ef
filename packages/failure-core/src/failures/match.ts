import { readText } from 'failure-internal';
import { subjectOf } from '../chains/subject.ts';
import { panic } from '../printing/panic.ts';
import type { Subject } from './fail.ts';
import type { Erased, KindOf, KnownKind, WithKind } from './kind-types.ts';

/** The errors left for `_` once the kinds `K` have their own handlers. */
type Remaining<E, K> = Exclude<Subject<E>, { readonly kind: K }>;

/** The keys that must be present when the keys `K` are. */
type Needed<E, K> = '_' extends K ? never : KnownKind<E> | ([Erased<E>] extends [never] ? never : '_');

type Handlers<E, K extends PropertyKey> = {
  [Kind in K | Needed<E, K>]: Kind extends '_'
    ? (error: Remaining<E, K>, original: E) => unknown
    : Kind extends KindOf<E>
      ? (error: WithKind<E, Kind>, original: E) => unknown
      : 'no error here has this kind';
};

/**
 * Always `never`, so it stays out of error messages, but lets `H` be inferred for the handlers' return
 * types. An intersection would be plainer, but in TypeScript 5.4 it leaves their parameters untyped.
 */
type AsWritten<H> = [H] extends [never] ? H : never;

type Table = Record<string, ((error: unknown, original: unknown) => unknown) | undefined>;

type Returned<F> = F extends (...args: never) => infer R ? R : never;

/**
 * Calls the handler for an error's kind, seeing through context, and gives what it returns. Every kind
 * needs a handler unless there is a `_`. A handler's second argument is the error with its context.
 */
export function matchError<E, K extends PropertyKey, H>(
  error: E,
  handlers: Handlers<E, K> | AsWritten<H>,
): Returned<H[keyof H]>;
export function matchError(error: unknown, handlers: object): unknown {
  const subject = subjectOf(error);
  const kind = readText(subject, 'kind') ?? '_';
  const handler = (Object.hasOwn(handlers, kind) && (handlers as Table)[kind]) || (handlers as Table)._;
  if (!handler) throw panic(`no handler for ${kind}`, error);
  return handler(subject, error);
}
