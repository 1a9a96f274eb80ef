// The types of what `fromResponse` takes and gives.
import type { Fail } from 'failure-core/mini';
import type { Classes, Listed } from 'failure-internal';
import type { HttpError, NoResponse } from './failures.ts';
import type { ErrorStatus } from './status-titles.ts';

/** All that `fromResponse` needs of a response. Under the types of Workers, that of Hono's client is no `Response`. */
export interface Reply {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  text(): Promise<string>;
}

/** The responses `R` without those whose type says that they are errors, as Hono's client has them. */
export type Succeeded<R> = Exclude<R, { readonly status: ErrorStatus }>;

/** What is left of a value once it has been through JSON. */
type Json<T> = unknown extends T
  ? T
  : T extends { toJSON(): infer Written }
    ? Written
    : T extends bigint
      ? string
      : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | RegExp
        ? Record<string, never>
        : T extends Error
          ? { name: string; message?: string }
          : T extends (...args: never) => unknown
            ? undefined
            : T extends object
              ? { [K in keyof T]: Json<T[K]> }
              : T;

/** A listed failure as it arrives. If JSON changes the type of its data, it is typed as a `Fail` with the new one. */
type Arrived<L> = L extends Fail
  ? [Json<L['data']>] extends [L['data']]
    ? L
    : Fail<L['kind'], Json<L['data']>>
  : never;

/** All that can go wrong with a request to a server that lists the classes `C`. */
export type ReplyError<C extends Classes> = Arrived<Listed<C>> | HttpError | NoResponse;
