// The types of what `fromResponse` and `readJson` take and return.
import type { Fail } from 'failure-core/mini';
import type { Expected, Inline, Listed, Schema, Thenable } from 'failure-internal';
import type { HttpError, NoResponse } from './failures.ts';
import type { ErrorStatus } from './status-titles.ts';

/** All that `fromResponse` needs of a response. Under the types of Workers, that of Hono's client is not a `Response`. */
export interface Reply {
  readonly status: number;
  readonly headers: object;
}

/** A response whose body can still be read, as one from `fetch` can, and one from axios cannot. */
export interface UnreadReply extends Reply {
  text(): Promise<string>;
}

/** The first argument of `fromResponse` and `readJson`. */
export type Pending<R> = Inline<
  Expected<R | PromiseLike<R> | Thenable<R>, 'pass a Response or a promise of one, such as fetch(url)'>
>;

/** The option `schema`. */
export type AnySchema = Inline<Expected<Schema<unknown> | undefined, 'pass a Standard Schema'>>;

/** The responses `R` without those whose type says that they are errors, as Hono's client has them. */
export type Succeeded<R> = Exclude<R, { readonly status: ErrorStatus }>;

/** What is left of a value once it has been through JSON. */
export type Json<T> = unknown extends T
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
              ? { -readonly [K in keyof T]: Json<T[K]> }
              : T;

/** A listed failure as it arrives. If JSON changes the type of its data, it is typed as a `Fail` with the new one. */
type Arrived<L> = L extends Fail
  ? [Json<L['data']>] extends [L['data']]
    ? L
    : Fail<L['kind'], Json<L['data']>>
  : never;

/** All that can go wrong with a request to a server that lists the classes `C`. */
export type ReplyError<C> = Inline<Arrived<Listed<C>> | HttpError | NoResponse>;

/** The second argument of `readJson`. */
export type JsonOptions<S, C, _Advice = 'pass { schema, classes }'> = {
  /** Any Standard Schema, sync or async, such as one of zod, valibot or ArkType. */
  readonly schema?: S;
  /** The failure classes that the server lists, as a table by status or as a list. */
  readonly classes?: C | undefined;
};

/** The type of the body that a typed client declares. That of a plain `Response` is `any`, which becomes `unknown`. */
type Declared<R> = R extends { json(): Promise<infer T> } ? (unknown extends T ? unknown : T) : unknown;

/** What `readJson` reads from the responses `R` with the schema `S`. */
export type JsonValue<R, S> = S extends Schema<infer T> ? T : Declared<Succeeded<R>>;
