// Decides what `serialize` may redact, by who made an object. Objects are classified by their class, never by their
// key names: a user's own record may have a `headers` field.
import { isNative, isPlain, read, readText } from 'failure-internal';
import { fieldsOf, unerased } from 'failure-internal/full';
import { originalOf } from '../../native/original.ts';

/**
 * - `error`: a native error.
 * - `response`: what an HTTP client received.
 * - `channel`: a stream, a socket, a request, or a part of a request. Nothing in it is data.
 * - `holder`: an instance that holds a channel, or axios's settings.
 * - `user`: anything else.
 */
export type Maker = 'error' | 'response' | 'channel' | 'holder' | 'user';

const CHANNEL_TAGS = [
  'WebSocket',
  'Request',
  'Response',
  'Headers',
  'AxiosHeaders',
  'URLSearchParams',
  'FormData',
];

/** The tag is the same in every realm, where the class is not. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const classOf = (value: object): string => readText(value.constructor, 'name') || 'object';

export const isInstance = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !isPlain(value) && !Array.isArray(value);

const hasMethod = (value: unknown, name: string) => typeof read(value, name) === 'function';

function isChannel(value: unknown): boolean {
  if (!isInstance(value)) return false;
  const isStream = hasMethod(value, 'pipe') && hasMethod(value, 'on');
  // A WebSocket, a data channel or a UDP socket. A domain class may have `send` and `close` too.
  const isSocket =
    hasMethod(value, 'send') && ('bufferedAmount' in value || hasMethod(value, 'addMembership'));
  const isWebStream = hasMethod(value, 'getReader') || hasMethod(value, 'getWriter');
  return isStream || isSocket || isWebStream || CHANNEL_TAGS.includes(tagOf(value));
}

/** A `Set` of sockets is the user's own list, and each socket in it is replaced by itself. */
const holdsChannel = (value: object) => tagOf(value) !== 'Set' && fieldsOf(value).some(isChannel);

const hasStatus = (value: object) => typeof (read(value, 'status') ?? read(value, 'statusCode')) === 'number';

/** axios's settings are plain, but no data holds these functions. */
const isAxiosConfig = (value: unknown) =>
  [read(value, 'transformRequest')].flat().some((transform) => typeof transform === 'function');

/** undici's response is plain too. */
const isUndiciResponse = (value: object) => 'trailers' in value && isChannel(read(value, 'body'));

/** Whether an error is native, and not the copy that `toError` made of something of the user's. */
export const isForeignError = (value: unknown): boolean =>
  isNative(value) && isNative(unerased(originalOf(value)));

export function makerOf(value: object): Maker {
  if (isNative(value)) return isForeignError(value) ? 'error' : 'user';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'user';
  if (isAxiosConfig(read(value, 'config')) || isUndiciResponse(value))
    return hasStatus(value) ? 'response' : 'user';
  if (isPlain(value)) return isAxiosConfig(value) ? 'holder' : 'user';
  if (isChannel(value)) return hasStatus(value) ? 'response' : 'channel';
  return read(value, '~role') === undefined && holdsChannel(value) ? 'holder' : 'user';
}
