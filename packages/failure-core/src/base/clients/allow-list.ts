// The one allow-list for clients: they see only text that the author of a failure wrote. All other text, such as the
// message of a native error, is called "foreign" here.
import { asOneOutput } from '../json/output.ts';
import { hasDefaultJson, type Style, writeFields } from '../json/write.ts';
import {
  hasFailRole,
  isCollection,
  isContext,
  isError,
  isNative,
  isObject,
  isUntyped,
} from '../values/guards.ts';
import { causeOf, unerased } from '../chains/links.ts';
import { nameOf, read } from '../values/properties.ts';
import { formsOf, replacerFor } from './search.ts';
import { withoutSecrets } from './urls.ts';
import { display } from '../text/display.ts';
import { linkText } from '../text/link-text.ts';
import { dataIn, linksUnder } from '../chains/parts.ts';
import { MAX_LINKS, walk } from '../chains/walk.ts';

/** The parts of one error as a client may see them. Foreign text is `undefined` unless it is exposed. */
export interface ClientView {
  /** The message of one link. */
  message(link: unknown, isExposed?: boolean): string | undefined;
  /** A text that is made of messages, such as a whole chain. It is always exposed. */
  exposed(text: string): string;
  /** How the JSON writer is to write data. An error in it has no cause. */
  style(isExposed?: boolean): Style;
  /** Whether data holds an error or foreign text, and so cannot be sent as it is. */
  isTainted(data: unknown): boolean;
}

/** A line such as 'not found' occurs in the author's text by chance, and one of punctuation alone proves nothing. */
const COMMONPLACE = /^(?:[\p{L}\d ]{0,12}|[^\p{L}\d]*)$/u;

/** Tests whether a text embeds a line of what any of some values said. */
const embedsAny = (sources: unknown[]): ((text: string) => boolean) => {
  if (!sources.length) return () => false;
  const table = new Map<string, string>();
  for (const said of asOneOutput(() => sources.map(display))) {
    for (const line of formsOf(said)) if (!COMMONPLACE.test(line)) table.set(line, '');
  }
  const remove = replacerFor(table);
  return (text) => remove(text) !== text;
};

/** Whether the message of a link is foreign however short it is, because this library copied it from such a value. */
const hasForeignSource = (link: unknown): boolean => {
  if (!hasFailRole(link)) return true;
  if (isContext(link)) return isNative(unerased(read(link, 'data')));
  return isUntyped(link) && causeOf(link) !== undefined && display(causeOf(link)) === display(link);
};

/** Even where foreign text is exposed, its URLs lose their user, password and query. */
const screen = (text: string, isForeign: boolean, isExposed?: boolean): string | undefined => {
  if (!isForeign) return text;
  return isExposed ? withoutSecrets(text) : undefined;
};

type WithJson = { toJSON?(key: string): object };

/** All that a transport may send of an object. Structured cloning reads its fields, and JSON calls its `toJSON`. */
const sentPartsOf = (value: object): unknown[] => {
  if (ArrayBuffer.isView(value)) return [];
  return isCollection(value)
    ? [...value]
    : [...Object.keys(value), ...(Object.values(value) as unknown[]), (value as WithJson).toJSON?.('')];
};

export const clientViewOf = (error: unknown): ClientView => {
  // The links that are not failures. A chain that starts at one may go on to further such links.
  const foreign = hasFailRole(unerased(error)) ? [] : [error];
  const natives: unknown[] = [];
  walk(error, (value) => {
    if (isNative(value)) natives.push(value);
    const parts = linksUnder(value);
    for (const link of parts) if (!hasFailRole(unerased(link)) && isError(value)) foreign.push(link);
    for (const field of dataIn(value)) parts.push(field);
    return parts;
  });
  const links = foreign.length ? [...walk(foreign, linksUnder)].slice(1) : [];
  const isForeignData = embedsAny(natives);
  // A cause or member that is not an `Error`, such as a thrown string, is foreign in a message. In data it often belongs.
  const embedsOther = embedsAny(links.filter((link) => !isError(link)));
  const isForeignMessage = (text: string) => isForeignData(text) || embedsOther(text);

  const message = (link: unknown, isExposed?: boolean) => {
    const text = linkText(link);
    return screen(text, hasForeignSource(link) || isForeignMessage(text), isExposed);
  };

  const fieldsOfError = (link: unknown, isExposed?: boolean): object => {
    const summary = { name: nameOf(link), message: message(link, isExposed) };
    if (!hasFailRole(link)) return summary;
    if (hasDefaultJson(link as object))
      return { ...summary, kind: read(link, 'kind'), data: read(link, 'data') };
    // A class with its own `toJSON` chooses its fields, but the causes still stay behind.
    return { ...(link as WithJson).toJSON?.(''), cause: undefined, errors: undefined };
  };

  return {
    message,
    exposed: (text) => (isForeignMessage(text) ? withoutSecrets(text) : text),
    style: (isExposed) => ({
      object: (value, style) =>
        isError(value) ? writeFields(fieldsOfError(unerased(value), isExposed), style) : undefined,
      text: (text) => screen(text, isForeignData(text), isExposed),
    }),
    isTainted(data) {
      let isFound = false;
      try {
        const { size } = walk(data, (part, holder) => {
          // A list with a `toJSON` is how `InvalidInput` holds the issues of a schema, which have the input in them.
          isFound ||=
            typeof part === 'string'
              ? isForeignData(part)
              : isError(holder) || (Array.isArray(part) && 'toJSON' in part);
          return isObject(part) && !isFound ? sentPartsOf(part) : [];
        });
        return isFound || size === MAX_LINKS;
      } catch {
        return true; // What cannot be read cannot be cleared.
      }
    },
  };
};
