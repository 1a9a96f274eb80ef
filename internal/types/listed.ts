// The types of the classes that both sides of a boundary list, and of what is sent of their instances.
import type { Fail } from 'failure-core/mini';
import type { EnumOf, KindIn } from 'failure-shared';

/**
 * The failure classes and enums that both sides of a boundary list. Against a bare signature, the compiler would try to
 * instantiate a generic class, and fail.
 */
export type Classes = readonly ((abstract new (...args: never) => Fail) & { readonly length: number })[];

/** The failures that some classes make. */
export type Listed<C extends Classes> = InstanceOf<C[number]>;
type InstanceOf<T> = T extends abstract new (...args: never) => infer F ? F : never;

/** A variant's name tells `UserError.NotFound` from `FileError.NotFound`. Any other failure may choose its name. */
export type NameOf<F> = [EnumOf<F>] extends [never] ? string : `${EnumOf<F> & string}.${KindIn<F>}`;
