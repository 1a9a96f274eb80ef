// The ways in which `walk` goes on from a value: along its chain, to its members too, or into its data.
import { hasFailRole, isCollection, isContext, isError, isNative, isObject } from '../values/guards.ts';
import { causeOf, membersOf } from './links.ts';
import { read } from '../values/properties.ts';

/** The members and the cause of a link, in the order in which `report` prints them. */
export const linksUnder = (link: unknown): unknown[] => {
  const links = membersOf(link);
  const cause = causeOf(link);
  if (cause !== undefined) links.push(cause);
  return links;
};

/** As `linksUnder`, but a context leads first to its own value, if that passes a test. */
export const linksAndValueUnder = (link: unknown, test: (value: unknown) => boolean): unknown[] => {
  const links = linksUnder(link);
  const value = isContext(link) && read(link, 'data');
  return isObject(value) && test(value) ? [value, ...links] : links;
};

/** The fields of every failure that hold no data. Looking at a field without running a getter is slow. */
const NO_DATA = ['name', 'kind', 'message', 'cause'];

/**
 * The objects among the items of a collection, or among the own fields of another object, less the cause of a failure.
 * No getter is run.
 */
export const fieldsOf = (value: unknown): object[] => {
  try {
    if (!isObject(value) || ArrayBuffer.isView(value)) return [];
    if (isCollection(value)) return [...value].filter(isObject);
    const isFailure = hasFailRole(value);
    const fields = [];
    for (const name of Object.getOwnPropertyNames(value)) {
      if (isFailure && NO_DATA.includes(name)) continue;
      // V8 formats the stack of an error when it is asked to describe that property.
      if (name === 'stack' && isError(value)) continue;
      const field: unknown = Object.getOwnPropertyDescriptor(value, name)?.value;
      if (isObject(field)) fields.push(field);
    }
    return fields;
  } catch {
    return []; // A proxy that will not be listed.
  }
};

/**
 * The objects in the data of a value. Of the other fields of a native error only errors count, because the rest may
 * lead through a socket to every object in the process.
 */
export const dataIn = (value: unknown): unknown[] =>
  isNative(value) ? [read(value, 'data'), ...fieldsOf(value).filter(isError)] : fieldsOf(value);
