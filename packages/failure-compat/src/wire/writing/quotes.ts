// A text may quote any native error that lies beneath its own error, and with it the credentials in an address.
// The core's JSON has a smaller search, in `safeMessage`, since it cannot tell who made an object in `data`.
import {
  causeOf,
  display,
  isError,
  isFromClient,
  isNative,
  MAX_LINKS,
  membersOf,
  read,
  unerased,
  withoutCredentials,
} from 'failure-readers';
import { originalOf } from '../../native/original.ts';
import { fieldsOf, makerOf } from './maker.ts';

/** Each link of a chain looks beneath itself, so with no limit a long chain would take quadratic time. */
const MAX_DEPTH = 100;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What an object holds. Of another library's, only errors count: the rest may lead through a socket to anything. */
function partsOf(value: object): unknown[] {
  try {
    if (ArrayBuffer.isView(value)) return [];
    const isUsers = makerOf(value) === 'user';
    if (isError(value)) {
      const fields = isUsers ? [read(value, 'data'), ...fieldsOf(value)] : fieldsOf(value).filter(isError);
      return [causeOf(value), ...membersOf(value), ...fields];
    }
    if (value instanceof Map || value instanceof Set) return [...value.keys(), ...value.values()];
    return isUsers ? fieldsOf(value) : [];
  } catch {
    return []; // A proxy that will not be listed.
  }
}

/** The native errors among an error, its causes, its members and their data. */
function nativesIn(error: unknown): unknown[] {
  const depths = new Map<object, number>();
  const meet = (part: unknown, depth: number) => {
    const value = unerased(originalOf(part));
    if (isObject(value) && !depths.has(value)) depths.set(value, depth);
  };
  meet(error, 0);
  // The loop also visits what it adds, nearest first.
  for (const [value, depth] of depths) {
    if (depth === MAX_DEPTH || depths.size > MAX_LINKS) break;
    for (const part of partsOf(value)) if (isObject(part)) meet(part, depth + 1);
  }
  return [...depths.keys()].filter(isNative);
}

/** A text of an error, less the credentials in each native message that it quotes in full. */
export function withSafeQuotes(text: string, error: unknown): string {
  if (withoutCredentials(text, true) === text) return text;
  const quotes = nativesIn(error)
    .map((native) => ({ said: display(native), isRequest: isFromClient(native) }))
    // A message that has been changed in part would no longer be found, so one that holds another comes first.
    .sort((a, b) => b.said.length - a.said.length);
  return quotes.reduce((result, { said, isRequest }) => {
    const safe = withoutCredentials(said, isRequest);
    if (safe === said) return result;
    // Inside a longer message, it has already lost all but a query that only its own error knows to be a request's.
    return result.replaceAll(said, () => safe).replaceAll(withoutCredentials(said, false), () => safe);
  }, text);
}
