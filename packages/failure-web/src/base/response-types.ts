// The types of `toResponse`'s options and of what it gives.
import type { Classes, KindOf, Listed, NeededKinds } from 'failure-internal';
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

/**
 * A status for each kind in `Needed`, given the keys `K`, and perhaps for others in `E`. As in `matchError`, every kind
 * needs one unless there is a `_`.
 */
type StatusTable<Needed, E, K extends PropertyKey> = {
  readonly [Kind in K | NeededKinds<Needed, K>]: Kind extends '_' | KindOf<Needed | E>
    ? number
    : 'no error here has this kind';
};

/** The options `O`, with a table of statuses. */
export type WithTable<O, E, K extends PropertyKey> = Omit<O, 'status'> & {
  readonly status: StatusTable<E, E, K> & object;
  readonly classes?: undefined;
};

/** The options `O`, with the classes whose message and data are public. */
export type WithClasses<O, E, K extends PropertyKey, C extends Classes> = Omit<O, 'status'> & {
  readonly classes: C;
  readonly status?: number | (StatusTable<NoInfer<Listed<C>>, NoInfer<E>, K> & object) | undefined;
};

/**
 * A response with problem details. The three further members exist only as types. They are the marks of Hono's
 * `TypedResponse`, without which its client would type every answer of the route as `unknown`.
 */
export type ProblemResponse = Response & {
  _data: { type: string; title: string; status: number; name?: string; kind?: string; detail?: string };
  _status: ErrorStatus;
  _format: 'json';
};
