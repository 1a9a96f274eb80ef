import type { Readable } from './properties.ts';

// What a value is to this library. Registered symbols are the same in every realm and in every copy of
// the package, and JSON cannot forge them. They are the values of a getter named '~role', not keys,
// because bundlers keep any class that has a computed key.
export const FAIL = /* @__PURE__ */ Symbol.for('failure.Fail');
export const FAILURE = /* @__PURE__ */ Symbol.for('failure.Failure');
export const CONTEXT = /* @__PURE__ */ Symbol.for('failure.Context');
export const RESULT = /* @__PURE__ */ Symbol.for('failure.Result');

/** The role of any value. It does not use `read`, whose one keyed load V8 cannot specialise. */
export const roleOf = (value: unknown): unknown => {
  try {
    return (value as Readable)?.['~role'];
  } catch {
    return undefined;
  }
};
