import { hasFailRole, isPlain } from '../values/guards.ts';
import { read } from '../values/properties.ts';
import type { ErrorClass } from './classes.ts';

/**
 * The classes in a list, or in a table by status. A bad table throws an error whose cause is `cause`, the error that was
 * being handled, so that the mistake does not hide it.
 */
export const listOf = (classes: unknown, cause: unknown): readonly ErrorClass[] => {
  if (Array.isArray(classes)) return classes as ErrorClass[];
  // In JavaScript, `results.map(toPlain)` passes an index.
  if (classes === null || typeof classes === 'number') return [];
  if (!isPlain(classes)) throw new TypeError('classes must be a list, or a table by status', { cause });
  const list: ErrorClass[] = [];
  for (const [status, value] of Object.entries(classes as object)) {
    if (!/^[45]\d\d$/.test(status))
      throw new RangeError(`classes: a status must be from 400 to 599, but is ${status}`, { cause });
    for (const type of new Set([value].flat() as ErrorClass[])) {
      if (!hasFailRole(read(type, 'prototype')))
        throw new TypeError(`classes: ${status} must list failure classes`, { cause });
      if (list.includes(type)) throw new TypeError(`classes: ${type.name} has two statuses`, { cause });
      list.push(type);
    }
  }
  return list;
};
