// Native errors quote addresses, and addresses hold credentials.
import { display } from './display.ts';
import { isNative } from './guards.ts';
import { causeOf, membersOf, unerased } from './links.ts';
import { read } from './properties.ts';

export const LEFT_OUT = '[left out]';

/** An address from its `://` on, and any others that follow it with no space between. */
const ADDRESS = /:\/\/[^\s"]+/g;
/** All up to the last `@` of the host part. A password that nobody escaped may hold a slash, as a port may not. */
const USER_AND_PASSWORD = /^([^/:[]*:(?!\d+[/?#]).*|[^/?#]*)@/;
/** A query, less the punctuation of the sentence round it. The marker of one that is already left out is none. */
const QUERY = /\?(?!\[left$).*[^'),.]/;
const CREDENTIAL = /auth|key|pass|secret|sig|token/i;

/** Whether an error tells of a request or a command that was sent. Any part of its query may be a secret. */
export const isFromClient = (error: unknown): boolean =>
  ['request', 'config', 'options', 'cmd'].some((key) => read(error, key));

/** A text whose addresses have no user and password, and no query that names a credential or is a request's. */
export const withoutCredentials = (text: string, isRequest: boolean): string =>
  text.replace(ADDRESS, (address) =>
    address
      .split('://')
      .map((part) => part.replace(USER_AND_PASSWORD, ''))
      .join('://')
      .replace(QUERY, (query) => (isRequest || CREDENTIAL.test(query) ? `?${LEFT_OUT}` : query)),
  );

/** The message of a link, less the credentials in what a native error said: the link, or one beneath it. */
export const safeMessage = (link: unknown): string => {
  let message = display(link);
  if (!message.includes('://')) return message;
  const sources = new Set([link]);
  // The loop also visits what it adds.
  for (const source of sources) {
    if (isNative(source))
      message = message.replaceAll(display(source), (quote) =>
        withoutCredentials(quote, isFromClient(source)),
      );
    // Each link of a chain looks beneath itself, so with no limit a long chain would take quadratic time.
    if (sources.size < 100)
      for (const part of [read(source, 'data'), causeOf(source), ...membersOf(source)])
        sources.add(unerased(part));
  }
  return message;
};
