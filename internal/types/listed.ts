// The types of the classes that both sides of a boundary list, and of what is sent of their instances.
import type { Fail } from 'failure-core/mini';
import type { EnumOf, Expected, Inline, KindIn } from 'failure-shared';

/** A failure class or an enum. Against a bare signature, the compiler would try to instantiate a generic class, and fail. */
type FailureClass = (abstract new (...args: never) => Fail) & { readonly length: number };

/** The failure classes and enums that both sides of a boundary list, without statuses. */
export type ClassList = readonly FailureClass[];

/** The same classes by status, such as `{ 404: NoUser, 409: [NoStock, OrderError] }`. */
type ClassTable = { readonly [status: string]: FailureClass | ClassList };

export type Classes = ClassList | ClassTable;

/** The constraint of a `classes` parameter. It includes `undefined`, or an optional parameter would lose the advice. */
export type ClassesArgument = Inline<
  Expected<Classes | undefined, 'pass failure classes by status, such as { 404: NoUser }'>
>;

/** The failures that a list or a table of classes makes. */
export type Listed<C> = InstanceOf<C extends readonly unknown[] ? C[number] : ItemOf<C[keyof C]>>;
export type InstanceOf<T> = T extends abstract new (...args: never) => infer F ? F : never;
export type ItemOf<T> = T extends readonly (infer Item)[] ? Item : T;

/** A variant's name tells `UserError.NotFound` from `FileError.NotFound`. Any other failure may choose its name. */
export type NameOf<F> = [EnumOf<F>] extends [never] ? string : `${EnumOf<F> & string}.${KindIn<F>}`;
