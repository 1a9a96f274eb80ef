// The types of `toResponse`'s options and of what it returns.
import type { AsWritten, ClassList, Inline, KindOf, Listed, NeededKinds } from 'failure-internal';
import type { ExactResponse, Unlisted } from './exact-response.ts';
import type { ErrorStatus } from './status-titles.ts';

/** The second argument of `toResponse`. */
export interface ResponseOptions {
  /** From 400 to 599. The default is 500. */
  readonly status?: number | undefined;
  /** Headers to add, such as `WWW-Authenticate`, `Allow` and `Retry-After`. */
  readonly headers?: ConstructorParameters<typeof Headers>[0] | undefined;
  /** Members of the body to add or replace, such as `type`, `instance` and a trace id. */
  readonly members?: { readonly [member: string]: unknown; readonly status?: never } | undefined;
}

/** Any number. The literal in it makes the compiler infer `503` for a status, and not `number`. */
type AnyStatus = Inline<500 | (number & {})>;

/**
 * A status for each kind in `Needed`, given the keys `K`, and perhaps for others in `E`. As in `matchError`, every kind
 * needs one unless there is a `_`.
 */
type StatusByKind<Needed, E, K extends PropertyKey> = {
  // One test for each, because in generic code the last one stays unresolved.
  readonly [Kind in K | NeededKinds<Needed, K>]: Kind extends '_'
    ? AnyStatus
    : Kind extends KindOf<Needed>
      ? AnyStatus
      : Kind extends KindOf<E>
        ? AnyStatus
        : `${Kind & string} is not a kind of this error`;
};

type StatusAdvice<Missing, K> = [K] extends [keyof string]
  ? 'pass a number, or an object with a status for each kind'
  : [Missing] extends [never]
    ? 'pass a number for each kind'
    : `add a status for ${Missing & string}`;

/** The advice comes first, because the compiler cuts a long type short. */
type ExpectedStatus<_Advice, ByKind> = AnyStatus | (ByKind & object) | undefined;

type StatusOption<Needed, E, K extends PropertyKey> = Inline<
  ExpectedStatus<StatusAdvice<Exclude<NeededKinds<Needed, K>, K>, K>, StatusByKind<Needed, E, K>>
>;

type Unopened = { readonly '~sides': unknown } | { then(...args: never): unknown };

/**
 * Any error `E`, but not a `Result` or a promise, which would always be answered with a 500. The indexed type accepts
 * every value when `E` is a type parameter, as in `OnlyIf`.
 */
export type ErrorArgument<E> = Inline<
  E &
    (
      | { fits: unknown }[[E] extends [Unopened] ? never : 'fits']
      | ([E] extends [Unopened] ? 'pass the error, not the Result or a promise' : never)
    )
>;

/** The errors that a table of kinds has to cover. A table of classes has the statuses of the listed ones already. */
type InNeedOfStatus<E, C> = C extends ClassList ? Listed<C> : C extends undefined ? E : Unlisted<E, C>;

/** All the options of `toResponse`, of which `O` are the ones whose types do not depend on the error. */
export type OptionsFor<_Advice, O, E, K extends PropertyKey, C, Status, Members> = Omit<O, 'status'> & {
  /**
   * The failure classes whose name, kind, message and data are public, as a table by status:
   * `{ 404: NoUser, 409: [NoStock, OrderError] }`. With a list of classes, `status` has their statuses.
   */
  readonly classes?: C | undefined;
  /**
   * A status from 400 to 599, or a table of those by kind. The default is 500. An error that `classes` does not list
   * never gets less than 500.
   */
  readonly status?: StatusOption<InNeedOfStatus<E, C>, E, K> | AsWritten<Status>;
  readonly members?: Members | undefined;
};

export type NoMembers = Record<never, never>;

/** What `toResponse` returns: exact statuses and bodies for a table of classes, and wider types for the other forms. */
export type ResponseFor<E, C, Status, Members> = C extends ClassList
  ? ProblemResponse
  : C extends undefined
    ? Response
    : ExactResponse<E, C, Status, Members>;

/**
 * A response with problem details. The three further members exist only as types. They are the marks of Hono's
 * `TypedResponse`, without which its client would type every answer of the route as `unknown`.
 */
export type ProblemResponse = Response & {
  _data: { type: string; title: string; status: number; name?: string; kind?: string; detail?: string };
  _status: ErrorStatus;
  _format: 'json';
};
