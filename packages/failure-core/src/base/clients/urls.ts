// Native errors print the URL that they could not reach, and a URL may hold credentials.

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
/** A text whose URLs have no user and password, and no query, or none of those that pass a test. */
export const withoutSecrets = (text: string, isSecret: (query: string) => boolean = () => true): string =>
  text.replace(URL_TEXT, (url) =>
    url
      .split('://')
      .map((part) => part.replace(USER_AND_PASSWORD, ''))
      .join('://')
      .replace(QUERY, (query) => (isSecret(query) ? `?${REDACTED}` : query)),
  );
