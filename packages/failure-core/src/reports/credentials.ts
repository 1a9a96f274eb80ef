// A log keeps the query of a URL, unless the query may hold a credential.
import { withoutSecrets } from '../base/clients/urls.ts';
import { read } from '../base/values/properties.ts';

/** A parameter such as `api_key=` or `X-Amz-Signature=`. Whole words count, so `keyword=` and `author=` do not. */
const CREDENTIAL =
  /(auth(orization)?|credential|(?<!mon|tur|hoc|hot)key|(?<!by|com)pass(word|wd|phrase)?|pwd|secret|sig(nature)?|token)(s|id|code)?([\d_.[\]-][\w.[\]-]{0,40})?=/i;

/** Whether an error comes from a client that sent a request or a command. Any part of its query may be a secret. */
export const isFromClient = (error: unknown): boolean =>
  ['request', 'config', 'options', 'cmd'].some((key) => read(error, key));

/** Whether a query names a credential, even in escaped form. A URL inside a parameter is escaped twice. */
const namesCredential = (query: string): boolean =>
  CREDENTIAL.test(
    query.replace(/%(?:25)?([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );

/** Removes the user and password from each URL, and redacts queries that name a credential, or all with `anyQuery`. */
export const withoutCredentials = (text: string, anyQuery: boolean): string =>
  withoutSecrets(text, anyQuery ? undefined : namesCredential);
