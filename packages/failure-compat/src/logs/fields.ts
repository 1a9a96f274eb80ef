// The searchable fields of a log record, which come from its contexts and its native errors.
import { isFail } from 'failure-core';
import { isContext, isObject, isPlain, read, type Style, write } from 'failure-internal';
import { isFromClient, REDACTED, withoutCredentials } from 'failure-internal/full';
import { keysOf, RESERVED_FIELDS } from '../native/errors.ts';
import { fieldOf, FOREIGN } from '../wire/writing/scope.ts';

/** The fields of every context whose value is a plain object. The one nearest the origin wins. */
export function contextIn(links: unknown[], style: Style): Record<string, unknown> | undefined {
  const values = links
    .filter(isContext)
    .map((link) => read(link, 'data'))
    .filter(isPlain);
  if (!values.length) return undefined;
  const written = [write(values, style)].flat().filter(isObject);
  return Object.fromEntries(written.flatMap((value) => Object.entries(value)));
}

/** The items of a list or a buffer are not fields. */
const isList = (link: object) => read(link, 'length') !== undefined && read(link, 'message') === undefined;

type Scalar = string | number | boolean;

function scalarsOf(link: object, redact: (text: string) => string): [string, Scalar][] {
  return keysOf(link).flatMap((key): [string, Scalar][] => {
    const value = key === 'cause' || RESERVED_FIELDS.includes(key) ? undefined : fieldOf(link, key, FOREIGN);
    if (typeof value === 'boolean' || Number.isFinite(value)) return [[redact(key), value as Scalar]];
    if (typeof value !== 'string' || value === REDACTED) return [];
    return [[redact(key), redact(withoutCredentials(value, isFromClient(link)))]];
  });
}

/**
 * The string, number and boolean fields of the errors that are not failures, except those that `serialize` redacts.
 * The outermost error wins, because a logger would have kept its fields.
 */
export function fieldsIn(
  links: unknown[],
  redact: (text: string) => string,
): Record<string, Scalar> | undefined {
  const foreign = links.filter(isObject).filter((link) => !isFail(link) && !isList(link));
  const entries = foreign.reverse().flatMap((link) => scalarsOf(link, redact));
  return entries.length ? Object.fromEntries(entries) : undefined;
}
