import { clientViewOf } from '../base/clients/allow-list.ts';
import { toJson } from './to-json.ts';
import { chainLines } from './trees.ts';

/** The parts of one error as a client may see them. Text that no author wrote is `undefined` unless it is exposed. */
type ClientView = {
  /** The message of one link. */
  message(link: unknown, isExposed?: boolean): string | undefined;
  /** The chain of each link on a line of its own. These are always exposed. */
  lines(links: unknown[]): unknown[];
  /** Data as JSON. An error in it has no cause. */
  json(data: unknown, isExposed?: boolean): unknown;
  /** Whether data holds an error or such text, and so cannot be sent as it is. */
  isTainted(data: unknown): boolean;
};

/**
 * The allow-list behind `toResponse` and `toPlain`, in the form in which it was once exported.
 *
 * @deprecated Use `toResponse` with `classes`, or `toPlain`.
 */
export const _clientView = (error: unknown): ClientView => {
  const { message, exposed, style, isTainted } = clientViewOf(error);
  return {
    message,
    lines: (links) => chainLines(links).map(exposed),
    json: (data, isExposed) => toJson(data, style(isExposed)),
    isTainted,
  };
};
