// A log keeps the query of a URL, unless the query may hold a credential.
import { withoutSecrets } from '../base/clients/urls.ts';
import { read } from '../base/values/properties.ts';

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

/** A text whose URLs have no user and password, and no query that names a credential, or with `anyQuery` none. */
export const withoutCredentials = (text: string, anyQuery: boolean): string =>
  withoutSecrets(text, anyQuery ? undefined : namesCredential);
