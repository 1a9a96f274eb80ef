import { isContext, isError } from '../values/guards.ts';
import { membersOf, unerased } from './links.ts';
import { read } from '../values/properties.ts';
import { linksUnder } from './parts.ts';
import { walk } from './walk.ts';
import { chain } from './chain.ts';
import { type Class, instanceTest } from './instance-test.ts';

type Test = (link: unknown) => unknown;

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

/** The first link that passes a type guard, anywhere in the chain or among aggregated errors. */
export function findCause<T>(error: unknown, guard: (link: unknown) => link is T): T | undefined;
/** The first link that passes a test, anywhere in the chain or among aggregated errors. */
export function findCause(error: unknown, test: (link: unknown) => unknown): unknown;
/** The first instance of a class anywhere in the chain or among aggregated errors. */
export function findCause<T>(error: unknown, type: Class<T>): T | undefined;
export function findCause(error: unknown, test: Class<unknown> | Test): unknown {
  // Tells a class from a test function. Built-in error types and ES5-style ones are not written with `class`, but their
  // prototype is an error.
  const isClass = test === Error || isError(test.prototype) || /^class\b/.test(String(test));
  return search(everyLink(error), isClass ? instanceTest(test as Class<unknown>) : (test as Test));
}
