// Functions that tell `walk` what to visit after a value: its cause, its members, or the objects in its data.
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

/** Like `linksUnder`, but starts with the value of a context, if that passes the test. */
export const linksAndValueUnder = (link: unknown, test: (value: unknown) => boolean): unknown[] => {
  const links = linksUnder(link);
  const value = isContext(link) && read(link, 'data');
  return isObject(value) && test(value) ? [value, ...links] : links;
};

/**
 * The fields that every failure has and that hold no data. They are skipped because reading a property descriptor is
 * slow.
 */
const NO_DATA = ['name', 'kind', 'message', 'cause'];

/**
 * The objects among the items of a collection, or among the own fields of another object, except the cause of a
 * failure. It runs no getters.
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
    return []; // A proxy may throw when its keys are listed.
  }
};

/**
 * The objects in the data of a value. Of the other fields of a native error only errors count, because the rest may
 * lead through a socket to every object in the process.
 */
export const dataIn = (value: unknown): unknown[] =>
  isNative(value) ? [read(value, 'data'), ...fieldsOf(value).filter(isError)] : fieldsOf(value);
