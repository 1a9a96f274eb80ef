// Native errors quote addresses, and addresses hold credentials.
import { display } from './display.ts';
import { isNative } from './guards.ts';
import { causeOf, unerased } from './links.ts';
import { read } from './properties.ts';

export const LEFT_OUT = '[left out]';

/** All up to the last `@` of the host part. A password that nobody escaped may hold a slash, as a port may not. */
const USER_AND_PASSWORD = /^([^\s"/:[]*:(?!\d+[/?#])[^\s"]*|[^\s"/?#]*)@/;
/** An address and its query, less the punctuation of the sentence round it. */
const ADDRESS = /:\/\/[^\s"]+/g;
const QUERY = /\?.*[^'),.]/;
const CREDENTIAL = /auth|key|pass|secret|sig|token/i;

/** Whether an error tells of a request or a command that was sent. Any part of its query may be a secret. */
export const isFromClient = (error: unknown): boolean =>
  ['request', 'config', 'options', 'cmd'].some((key) => read(error, key));

/** A text whose addresses have no user and password, and no query that names a credential or is a request's. */
export const withoutCredentials = (text: string, isRequest: boolean): string =>
  text
    .split('://')
    .map((part, index) => (index ? part.replace(USER_AND_PASSWORD, '') : part))
    .join('://')
    .replace(ADDRESS, (address) =>
      address.replace(QUERY, (query) => (isRequest || CREDENTIAL.test(query) ? `?${LEFT_OUT}` : query)),
    );

/** The message of a link, less the credentials in what a native error said: the link, its data or its cause. */
export const safeMessage = (link: unknown): string => {
  let message = display(link);
  if (!message.includes('://')) return message;
  for (const source of [link, read(link, 'data'), causeOf(link)].map(unerased).filter(isNative)) {
    message = message.replace(display(source), (quoted) => withoutCredentials(quoted, isFromClient(source)));
  }
  return message;
};
