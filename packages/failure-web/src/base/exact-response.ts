// Works out the statuses and bodies with which `toResponse` can answer, for an error type and a table of classes.
import type { Fail } from 'failure-core/mini';
import type { EnumOf, InstanceOf, ItemOf, KindIn, Listed, PlainIssue, Subject } from 'failure-internal';
import type { Json } from './reply-types.ts';
import type { ErrorStatus } from './status-titles.ts';

/** The errors in `E` without their contexts. `any` would pass for every listed class, and so counts as `unknown`. */
type SubjectOf<E> = unknown extends E ? unknown : Subject<E>;

/** `S` if it is an instance of one of the failures `L`. Variants of two enums can have the same shape. */
type InstanceIn<S, L> = L extends Fail
  ? S extends L
    ? string extends L['kind']
      ? S
      : [EnumOf<S>, EnumOf<L>] extends [EnumOf<L>, EnumOf<S>]
        ? S
        : never
    : never
  : never;

/**
 * The listed failures `L` that an error of the type `S` can be: `S` itself, or a subclass of it. A `Failure` can wrap
 * any of them.
 */
type ListedIn<S, L> = S extends { asFail(): unknown }
  ? L
  : InstanceIn<S, L> | (string extends KindIn<S> ? Extract<L, S> : InstanceIn<L, S>);

/** The errors in `E` that the classes `C` may not list. A class that adds nothing to `Fail` proves nothing by its type. */
export type Unlisted<E, C> = NotIn<SubjectOf<E>, Distinct<Listed<C>>>;
type NotIn<S, L> = S extends unknown ? ([InstanceIn<S, L>] extends [never] ? S : never) : never;
type Distinct<L> = L extends unknown ? (Fail extends L ? never : L) : never;

/** Each class of a table, as its status and its failures. */
type Rows<C> = { [Status in keyof C]-?: RowsOf<Status, ItemOf<C[Status]>> }[keyof C];
type RowsOf<Status, Class> = Class extends unknown
  ? { status: Status extends `${infer Digits extends number}` ? Digits : Status; failures: InstanceOf<Class> }
  : never;
type Row = { status: unknown; failures: unknown };

/** The rows whose class has the failure `F` as an instance. */
type RowsWith<F, R> = R extends Row ? ([InstanceIn<F, R['failures']>] extends [never] ? never : R) : never;

/** The rows among `R` whose failures are only some of `Failures`, as those of a variant are of its enum's. */
type Narrower<Failures, R> = R extends Row
  ? [R['failures']] extends [Failures]
    ? [Failures] extends [R['failures']]
      ? never
      : R
    : never
  : never;

/** The status of the narrowest of the rows `R`. */
type Nearest<R, All = R> = R extends Row
  ? [Narrower<R['failures'], All>] extends [never]
    ? number extends R['status']
      ? ErrorStatus
      : R['status']
    : never
  : never;

/** The statuses that the option `status`, a number or a table of kinds, has for the errors `S`. */
type StatusFor<S, Option> = Option extends object
  ? S extends unknown
    ? string extends KindIn<S>
      ? Option[keyof Option]
      : FromFiveHundred<Lookup<Option, KindIn<S>>, Lookup<Option, '_'>>
    : never
  : Option;
type Lookup<Table, Key> = Key extends keyof Table ? Table[Key] : undefined;

/** A status if it is 500 or more, and otherwise the fallback. */
type FromFiveHundred<Status, Fallback = 500> = Status extends number
  ? number extends Status
    ? FromFiveHundred<ErrorStatus, Fallback>
    : `${Status}` extends `5${string}`
      ? Status
      : Fallback
  : Fallback;

type DataOf<F extends Fail> = F extends { kind: 'InvalidInput'; errors: readonly string[] }
  ? { data: PlainIssue[]; errors: { detail: string; pointer: string }[] }
  : F extends { kind: 'AggregateFail'; errors: unknown[] }
    ? { data: { errors: (string | { name: string; kind: string; message: string; data?: unknown })[] } }
    : [F['data']] extends [undefined]
      ? unknown
      : undefined extends F['data']
        ? { data?: Json<Exclude<F['data'], undefined>> }
        : { data: Json<F['data']> };

/** An intersection as one object type, which is how an editor should show it. */
type Merged<T> = { -readonly [K in keyof T]: T[K] } & {};

/** A response for each status. The three further members exist only as types, and are those of Hono's `TypedResponse`. */
type Typed<Status, Body, Members> = Status extends unknown
  ? Response & {
      _data: Merged<
        Omit<{ type: 'about:blank'; title: string; status: Status } & Body, keyof Members> & Json<Members>
      >;
      _status: Status;
      _format: 'json';
    }
  : never;

type ForListed<F, R, Members> = F extends Fail
  ? Typed<Nearest<RowsWith<F, R>>, { name: string; kind: F['kind']; detail: string } & DataOf<F>, Members>
  : never;

/** The responses for the errors `E` and the table `C`. `Status` is what the option `status` has for unlisted errors. */
export type ExactResponse<E, C, Status, Members> =
  | ForListed<ListedIn<SubjectOf<E>, Listed<C>>, Rows<C>, Members>
  | ([Unlisted<E, C>] extends [never]
      ? never
      : Typed<FromFiveHundred<StatusFor<Unlisted<E, C>, Status>>, unknown, Members>);
