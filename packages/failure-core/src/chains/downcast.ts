import { isContext, isError, linksUnder, membersOf, read, unerased, walk } from 'failure-internal';
import { chain } from './chain.ts';
import { underContext } from './subject.ts';

/** A class, or an enum from `defineEnum`, whose instances are `T`. */
export type Class<T> = abstract new (...args: never) => T;

type Test = (link: unknown) => unknown;

const instanceTest = (type: Class<unknown>) => (value: unknown) => {
  try {
    return value instanceof type;
  } catch {
    return false;
  }
};

/** Every link of an error, in the order of `report`. Most errors aggregate nothing, and `chain` is faster for those. */
const everyLink = (error: unknown): unknown[] => {
  const links = chain(error);
  for (const link of links) if (membersOf(link).length) return [...walk(error, linksUnder)];
  return links;
};

/** The first link that passes. A context's value counts if it is an error. */
const search = (links: unknown[], test: Test): unknown => {
  for (const link of links) {
    if (test(link)) return link;
    const data = isContext(link) && read(link, 'data');
    if (typeof data !== 'object') continue;
    const value = unerased(data);
    if (isError(value) && test(value)) return value;
  }
  return undefined;
};

/**
 * The error as an instance of a class, or `undefined`. It looks through `Failure` and `Context`
 * (the value, then the cause), but not at the causes of other errors: `findCause` does that.
 */
export const downcastRef = <T>(error: unknown, type: Class<T>): T | undefined => {
  const test = instanceTest(type);
  const outermost = unerased(error);
  const candidate = test(outermost) ? outermost : underContext(error, test);
  return test(candidate) ? (candidate as T) : undefined; // Only an instance passes.
};

/** The first link that passes a type guard, anywhere in the chain or among aggregated errors. */
export function findCause<T>(error: unknown, guard: (link: unknown) => link is T): T | undefined;
/** The first link that passes a test, anywhere in the chain or among aggregated errors. */
export function findCause(error: unknown, test: (link: unknown) => unknown): unknown;
/** The first instance of a class anywhere in the chain or among aggregated errors. */
export function findCause<T>(error: unknown, type: Class<T>): T | undefined;
export function findCause(error: unknown, test: Class<unknown> | Test): unknown {
  // Built-in error types, and those from before classes, are functions whose prototype is an error.
  const isClass = test === Error || isError(test.prototype) || /^class\b/.test(String(test));
  return search(everyLink(error), isClass ? instanceTest(test as Class<unknown>) : (test as Test));
}
