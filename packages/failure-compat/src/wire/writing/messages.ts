// The message and stack of an error, before the redactor looks in them for the messages of other errors.
import {
  display,
  hasDefaultJson,
  isError,
  isNative,
  isObject,
  read,
  readText,
  type Style,
  withCollections,
} from 'failure-internal';
import { isFromClient, REDACTED, toJson, unerased, withoutCredentials } from 'failure-internal/full';
import { originalOf } from '../../native/original.ts';
import { isForeignError, makerOf } from './maker.ts';

/** The JSON of a value with a marker for each object of another library, or `undefined` if it holds none. */
function screenedJson(value: object): string | undefined {
  let isScreened = false;
  const style: Style = withCollections({
    object(part) {
      if (isNative(part)) return read(part, 'name');
      if (hasDefaultJson(part)) return toJson({ ...part }, style);
      if (makerOf(part) === 'user') return undefined;
      isScreened = true;
      return REDACTED;
    },
    text: (text) => text,
  });
  const json = toJson(value, style);
  return isScreened ? JSON.stringify(json) : undefined;
}

/** A context or a `Failure` of an object with no text has its JSON for a message, which may show a client's request. */
export function messageOf(error: Error): string {
  const message = display(error);
  const link = unerased(originalOf(error));
  if (isForeignError(error)) return withoutCredentials(message, isFromClient(link));
  const source = isError(link) ? read(link, 'data') : link;
  const isJson = isObject(source) && /^[[{]/.test(message) && message === display(source);
  return (isJson ? screenedJson(source) : undefined) ?? message;
}

/** The stack of a native error, which begins with its message. */
export function stackOf(error: Error): string | undefined {
  const stack = readText(error, 'stack');
  if (!isForeignError(error)) return stack?.replace(display(error), () => messageOf(error));
  return stack && withoutCredentials(stack, isFromClient(unerased(originalOf(error))));
}
