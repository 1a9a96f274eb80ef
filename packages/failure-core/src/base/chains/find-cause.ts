import type { ExpectedClass, Inferring, OnlyIf } from '../values/advice.ts';
import { isContext, isError } from '../values/guards.ts';
import { membersOf, unerased } from './links.ts';
import { read } from '../values/properties.ts';
import { linksUnder } from './parts.ts';
import { walk } from './walk.ts';
import { chain } from './chain.ts';
import { type Class, instanceTest } from './instance-test.ts';

type Test = (link: unknown) => unknown;

/**
 * Every link of an error, in the order in which `report` prints them. Most errors have no members, and `chain` is
 * faster for those.
 */
const everyLink = (error: unknown): unknown[] => {
  const links = chain(error);
  for (const link of links) if (membersOf(link).length) return [...walk(error, linksUnder)];
  return links;
};

/** Returns the first link that passes the test. The value of a context is tested too, if it is an error. */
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

/** Returns the first error that passes a type guard, anywhere in the chain of causes or among aggregated errors. */
export function findCause<T, Given = Test, None extends OnlyIf<Given, Test, None> = []>(
  error: unknown,
  guard: ((link: unknown) => link is T) & Inferring<Given>,
  ...none: None
): T | undefined;
/** Returns the first error that passes a test, anywhere in the chain of causes or among aggregated errors. */
export function findCause<Given = Test, None extends OnlyIf<Given, Test, None> = []>(
  error: unknown,
  test: Test & Inferring<Given>,
  ...none: None
): unknown;
/** Returns the first instance of a class, anywhere in the chain of causes or among aggregated errors. */
export function findCause<T>(
  error: unknown,
  type: ExpectedClass<T, 'pass a class, or a function whose parameter is unknown'>,
): T | undefined;
export function findCause(error: unknown, test: Class<unknown> | Test): unknown {
  // Tells a class from a test function. Built-in error types and ES5-style ones are not written with `class`, but their
  // prototype is an error.
  const isClass = test === Error || isError(test.prototype) || /^class\b/.test(String(test));
  return search(everyLink(error), isClass ? instanceTest(test as Class<unknown>) : (test as Test));
}
