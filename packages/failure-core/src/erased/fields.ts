// A `Failure` copies the fields of the error that it wraps, such as `code` and `statusCode`, so that code which reads
// those still works.
import { hasFailRole } from '../base/values/guards.ts';
import { read } from '../base/values/properties.ts';
import { hide } from '../base/values/hide.ts';

const inherited = /* @__PURE__ */ new WeakMap<object, string[]>();

/**
 * The property names of a prototype chain that a `Failure` does not have itself. Listing them is slow, so they are
 * cached.
 */
const namesOn = (prototype: object | null, failure: object): string[] => {
  if (!prototype) return [];
  let names = inherited.get(prototype);
  if (!names) {
    const own = Object.getOwnPropertyNames(prototype).filter((name) => !(name in failure));
    names = [...own, ...namesOn(Object.getPrototypeOf(prototype) as object | null, failure)];
    inherited.set(prototype, names);
  }
  return names;
};

/**
 * Deep equality skips non-enumerable fields, but compares enumerable symbols, so this symbol exposes the wrapped value
 * to it. JSON and cloning skip symbols, and a console does not run a getter.
 */
const WRAPPED = /* @__PURE__ */ Symbol.for('failure.wrapped');
const FOR_EQUALITY = {
  get(this: { wrapped: unknown }) {
    return this.wrapped;
  },
  enumerable: true,
  configurable: true,
};

/**
 * Copies the wrapped error's other fields to a new `Failure`. They are not enumerable, so JSON and loggers skip them.
 */
export const showFields = (failure: object, wrapped: unknown): void => {
  const show = (name: string) => {
    // Express and Fastify send an error's `headers` to the client, but an HTTP client's error has the headers of the
    // upstream server there. So `headers` is copied only if the error has a boolean `expose`, which is how http-errors
    // marks an error that is meant for the client.
    if (name in failure || (name === 'headers' && typeof read(wrapped, 'expose') !== 'boolean')) return;
    const value = read(wrapped, name);
    if (typeof value !== 'function') hide(failure, name, value);
  };
  try {
    const showsAll = hasFailRole(wrapped) && Object.keys(wrapped as object).every((name) => name in failure);
    if (!showsAll) Object.defineProperty(failure, WRAPPED, FOR_EQUALITY);
    // The items of a thrown string, array or buffer are not fields.
    if (Symbol.iterator in (wrapped as object)) return;
    namesOn(Object.getPrototypeOf(wrapped) as object | null, failure).forEach(show);
    Object.keys(wrapped as object).forEach(show);
  } catch {
    // The value is a primitive, or a proxy that throws when its keys are listed.
  }
};
