// Decides what a client may see of an error: only text that the author of a failure wrote. All other text, such as the
// message of a native error, is called "foreign" here.
import {
  contentsOf,
  display,
  fieldsOf,
  formsOf,
  hasDefaultJson,
  hasFailRole,
  isError,
  isNative,
  linksUnder,
  nameOf,
  read,
  replacerFor,
  type Style,
  toJson,
  visit,
  walk,
  withoutCredentials,
} from 'failure-internal';
import { chainLine } from './format-chain.ts';

/** The parts of one error as a client may see them. Foreign text is `undefined` unless it is exposed. */
type ClientView = {
  /** The message of one link. */
  message(link: unknown, isExposed?: boolean): string | undefined;
  /** The chain of each link on a line of its own. These are always exposed. */
  lines(links: unknown[]): unknown[];
  /** Data as JSON. An error in it has no cause. */
  json(data: unknown, isExposed?: boolean): unknown;
  /** Whether data holds an error or foreign text, and so cannot be sent as it is. */
  isTainted(data: unknown): boolean;
};

/** Prints a list as one output, so that what its items share is not repeated without limit. */
const printEach = (values: unknown[], print: (value: unknown) => string): string[] =>
  [visit({}, () => values.map(print))].flat();

/** Tests whether a text embeds a line of what any of some values said. A line of punctuation alone proves nothing. */
const embedsAny = (sources: unknown[]): ((text: string) => boolean) => {
  const lines = printEach(sources, display).flatMap(formsOf);
  const remove = replacerFor(new Map(lines.map((line) => [line, /[\p{L}\d]/u.test(line) ? '' : line])));
  return (text) => remove(text) !== text;
};

const ownJson = (failure: Error) => (failure as Error & { toJSON(): object }).toJSON();

/** Even where foreign text is exposed, its URLs lose their user, password and query. */
const screen = (text: string, isForeign: boolean, isExposed?: boolean): string | undefined => {
  if (!isForeign) return text;
  return isExposed ? withoutCredentials(text, true) : undefined;
};

/**
 * For this library's own packages: the allow-list behind `toResponse` and `toPlain`. It is in the core so that a
 * bundle has one copy of the walk and the JSON writer.
 */
export const _clientView = (error: unknown): ClientView => {
  const errors = [...walk(error, contentsOf)].filter(isError);
  const links = [...walk({ errors: [error, ...errors] }, linksUnder)].slice(1);
  // A cause or member that is no error, such as a thrown string, is foreign in a message. In data it often belongs.
  const isForeignMessage = embedsAny(links.filter((link) => !hasFailRole(link)));
  const isForeignData = embedsAny(errors.filter(isNative));

  const view: ClientView = {
    message(link, isExposed) {
      const text = display(link);
      return screen(text, !hasFailRole(link) || isForeignMessage(text), isExposed);
    },
    lines(links) {
      const printed = new Set();
      const lines = printEach(links, (link) => chainLine(link, printed));
      return lines.map((line) => screen(line, isForeignMessage(line), true));
    },
    json(data, isExposed) {
      const style: Style = {
        object(value) {
          if (!isError(value)) return undefined;
          // A class with its own `toJSON` chooses its fields, but the causes still stay behind.
          if (!hasDefaultJson(value))
            return toJson({ ...ownJson(value), cause: undefined, errors: undefined }, style);
          const own = hasFailRole(value) && {
            kind: read(value, 'kind'),
            data: toJson(read(value, 'data'), style),
          };
          return { name: nameOf(value), message: view.message(value, isExposed), ...own };
        },
        text: (text) => screen(text, isForeignData(text), isExposed),
      };
      return toJson(data, style);
    },
    isTainted(data) {
      let isFound = false;
      walk(data, (part, holder) => {
        isFound ||= isError(holder) || (typeof part === 'string' && isForeignData(part));
        return fieldsOf(part);
      });
      return isFound;
    },
  };
  return view;
};
