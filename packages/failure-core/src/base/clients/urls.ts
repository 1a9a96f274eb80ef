// Native errors print the URL that they could not reach, and a URL may hold credentials.
import { read } from '../values/properties.ts';

/** What stands in the place of anything that was redacted. */
export const REDACTED = '[left out]';

/** A URL from its `://` on, and any others that follow it with no space between. */
const URL_TEXT = /:\/\/[^\s"]+/g;
/**
 * All up to the last `@` of the host part, as `URL` parses it. Where that part has none, a password that nobody escaped
 * may hold a slash, `?` or `#`. It is told from a port by having more than digits, and ends before any path or parameter.
 */
const USER_AND_PASSWORD = /^(?:[^/?#]*|[^/:[?#]*:(?!\d+[/?#])[^@]*(?:@[^/=]*)?)@/;
/** A query, without the punctuation of the sentence around it. One that is already redacted does not match. */
const QUERY = /\?(?!\[left$).*[^'),.]/;
/** A parameter such as `api_key=` or `X-Amz-Signature=`. Whole words count, so `keyword=` and `author=` do not. */
const CREDENTIAL =
  /(auth(orization)?|credential|(?<!mon|tur|hoc|hot)key|(?<!by|com)pass(word|wd|phrase)?|pwd|secret|sig(nature)?|token)(s|id|code)?([\d_.[\]-][\w.[\]-]{0,40})?=/i;

/** Whether an error comes from a client that sent a request or a command. Any part of its query may be a secret. */
export const isFromClient = (error: unknown): boolean =>
  ['request', 'config', 'options', 'cmd'].some((key) => read(error, key));

/** Whether a query names a credential, however it is escaped. A URL that is the value of a parameter is escaped twice. */
const namesCredential = (query: string): boolean =>
  CREDENTIAL.test(
    query.replace(/%(?:25)?([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );

/** A text whose URLs have no user and password, and no query, or none of those that pass a test. */
export const withoutSecrets = (text: string, isSecret: (query: string) => boolean = () => true): string =>
  text.replace(URL_TEXT, (url) =>
    url
      .split('://')
      .map((part) => part.replace(USER_AND_PASSWORD, ''))
      .join('://')
      .replace(QUERY, (query) => (isSecret(query) ? `?${REDACTED}` : query)),
  );

/** A text whose URLs have no user and password, and no query that names a credential, or with `anyQuery` none. */
export const withoutCredentials = (text: string, anyQuery: boolean): string =>
  withoutSecrets(text, anyQuery ? undefined : namesCredential);
