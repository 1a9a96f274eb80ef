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
 * Deep equality skips hidden fields, but compares the enumerable symbols of two objects. This one gives it the wrapped
 * value. JSON and cloning skip a symbol, and a console does not run a getter.
 */
const WRAPPED = /* @__PURE__ */ Symbol.for('failure.wrapped');
const FOR_EQUALITY = {
  get(this: { wrapped: unknown }) {
    return this.wrapped;
  },
  enumerable: true,
  configurable: true,
};

/** Gives a new `Failure` the fields that it lacks. They are hidden, so none reaches JSON or a logger. */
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
    // A primitive, or a proxy that will not be listed.
  }
};
