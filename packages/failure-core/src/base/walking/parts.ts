// The ways in which `walk` goes on from a value: along its chain, to its members too, or to all that it holds.
import { isCollection, isContext, isError, isNative, isObject } from '../reading/guards.ts';
import { causeOf, membersOf } from '../reading/links.ts';
import { read } from '../reading/properties.ts';

/** The cause of a link, as a list of one or none. */
export const causeIn = (link: unknown): unknown[] => {
  const cause = causeOf(link);
  return cause === undefined ? [] : [cause];
};

/** The members and the cause of a link, in the order in which `report` prints them. */
export const linksUnder = (link: unknown): unknown[] => [...membersOf(link), ...causeIn(link)];

/** As `linksUnder`, but a context leads first to its own value, if that passes a test. */
export const linksAndValueUnder = (link: unknown, test: (value: unknown) => boolean): unknown[] =>
  isContext(link) ? [...[read(link, 'data')].filter(test), ...linksUnder(link)] : linksUnder(link);

/** The items of a collection, or the own fields of another object. No getter is run. */
export const fieldsOf = (value: unknown): unknown[] => {
  try {
    if (!isObject(value) || ArrayBuffer.isView(value)) return [];
    if (isCollection(value)) return [...value];
    // V8 formats the stack of an error when it is asked to describe that property.
    const names = Object.getOwnPropertyNames(value).filter((name) => name !== 'stack' || !isError(value));
    return names.map((name): unknown => Object.getOwnPropertyDescriptor(value, name)?.value);
  } catch {
    return []; // A proxy that will not be listed.
  }
};

/**
 * The objects that a value holds, in its links or its data. Of the other fields of a native error only errors count,
 * because the rest may lead through a socket to every object in the process.
 */
export const contentsOf = (value: unknown): unknown[] => {
  const fields = isNative(value)
    ? [read(value, 'data'), ...fieldsOf(value).filter(isError)]
    : fieldsOf(value);
  return [...linksUnder(value), ...fields].filter(isObject);
};
