// The text of an error, which may have been made from something that is left out.
import {
  display,
  isError,
  isFromClient,
  LEFT_OUT,
  read,
  readText,
  unerased,
  withoutCredentials,
} from 'failure-readers';
import { originalOf } from '../../native/original.ts';
import { isForeignError, makerOf } from './maker.ts';
import { withSafeQuotes } from './quotes.ts';

/** The JSON of a value with a marker for each object of another library, or `undefined` if it holds none. */
function screenedJson(value: unknown): string | undefined {
  let isScreened = false;
  const json = JSON.stringify(value, function (this: unknown, key, written: unknown) {
    const member = read(this, key);
    if (typeof member !== 'object' || member === null || makerOf(member) === 'user') return written;
    isScreened = true;
    return isError(member) ? member.name : LEFT_OUT;
  });
  return isScreened ? json : undefined;
}

/** A text that a native error wrote, less the credentials in its own addresses and in those that it quotes. */
function foreignText(text: string, error: Error): string {
  const original = unerased(originalOf(error));
  return withSafeQuotes(withoutCredentials(text, isFromClient(original)), original);
}

/** A context or a `Failure` has the JSON of a value that has no text for its message. */
export function messageOf(error: Error): string {
  const message = display(error);
  if (isForeignError(error)) return foreignText(message, error);
  const original = originalOf(error);
  const link = unerased(original);
  const source = isError(link) ? read(link, 'data') : link;
  const isJson = typeof source === 'object' && message.startsWith('{') && message === display(source);
  return (isJson ? screenedJson(source) : undefined) ?? withSafeQuotes(message, original);
}

/** The stack of a native error, which begins with its message. */
export function stackOf(error: Error): string | undefined {
  const stack = readText(error, 'stack');
  if (!isForeignError(error)) return stack?.replace(display(error), () => messageOf(error));
  return stack && foreignText(stack, error);
}
