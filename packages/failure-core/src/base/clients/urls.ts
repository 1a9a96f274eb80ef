// Native errors print the URL that they could not reach, and a URL may hold credentials.

/** The placeholder for anything that was redacted. */
export const REDACTED = '[left out]';

/** A URL from its `://` onwards, together with any URLs that follow it without a space. */
const URL_TEXT = /:\/\/[^\s"]+/g;
/**
 * Everything up to the last `@` before the path, as `URL` parses it. The second alternative finds an unescaped password
 * that contains `/`, `?` or `#`. Digits alone are taken for a port, and the match ends before any path or parameter.
 */
const USER_AND_PASSWORD = /^(?:[^/?#]*|[^/:[?#]*:(?!\d+[/?#])[^@]*(?:@[^/=]*)?)@/;
/** A query, without the punctuation of the sentence around it. One that is already redacted does not match. */
const QUERY = /\?(?!\[left$).*[^'),.]/;
/** Removes the user and password from each URL in a text, and redacts each query that `isSecret` accepts. */
export const withoutSecrets = (text: string, isSecret: (query: string) => boolean = () => true): string =>
  text.replace(URL_TEXT, (url) =>
    url
      .split('://')
      .map((part) => part.replace(USER_AND_PASSWORD, ''))
      .join('://')
      .replace(QUERY, (query) => (isSecret(query) ? `?${REDACTED}` : query)),
  );
