// An HTTP client hangs the whole request on its errors. These rules know it by shape, not by library.
import { read } from 'failure-readers';

export const LEFT_OUT = '[left out]';

const SECRET =
  /^(?:(?:proxy)?auth(?:orization)?|credentials|password|apikey|(?:set)?cookies?|.*headers|request(?:body|data).*)$/;
const REQUEST = /^(?:req|request|header)$/;
const SETTINGS = /(?:config|options|opts|init|settings)$/;
const BODY = /^(?:body|data|json|form|payload)$/;
const ADDRESS = /(?:url|uri|href)$/;

const isObject = (value: unknown) => typeof value === 'object' && value !== null;
const hasAny = (value: unknown, ...keys: string[]) => keys.some((key) => read(value, key) !== undefined);

/** Whether an object that is no error is a client's response or settings, such as axios's `error.response`. */
export function isFromHttpClient(value: object): boolean {
  if (hasAny(value, 'transformRequest')) return true;
  const sent = read(value, 'config') ?? read(value, 'request');
  return hasAny(sent, 'headers') && hasAny(value, 'status', 'statusCode', 'code');
}

/** An address without the two places that credentials are put in. */
function bareAddress(address: string): string {
  return address.replace(/^([a-z][\w+.-]*:\/\/)[^/?#]*@/i, '$1').replace(/\?[^]+/, `?${LEFT_OUT}`);
}

/** What may travel of a field that another library wrote. */
export function withoutSecrets(holder: object, key: string, value: unknown): unknown {
  if (value === undefined || value === null) return value;
  const name = key.toLowerCase().replace(/[_-]/g, '');
  const isSecret =
    SECRET.test(name) ||
    (REQUEST.test(name) && isObject(value)) ||
    (SETTINGS.test(name) && hasAny(value, 'headers', 'method', 'auth', 'body', 'url', 'uri')) ||
    (BODY.test(name) && hasAny(holder, 'method'));
  if (isSecret) return LEFT_OUT;
  const address = read(value, 'href') ?? value;
  return ADDRESS.test(name) && typeof address === 'string' ? bareAddress(address) : value;
}

/** The message or stack of another library's error, less the credentials in the addresses that it quotes. */
export function withBareAddresses(error: unknown, text: string): string {
  if (!text.includes('://')) return text;
  // Only a client's address is known to be a request, whose query may hold a key.
  const isRequest = hasAny(error, 'request', 'config', 'options');
  return text.replace(/:\/\/[^\s"'<>)]+/g, (address) => {
    const bare = address.replace(/^:\/\/[^/?#]*@/, '://');
    return isRequest ? bare.replace(/\?.+/, `?${LEFT_OUT}`) : bare;
  });
}
