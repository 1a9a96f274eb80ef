import { chain } from '../chains/chain.ts';
import { hooks } from '../values/hooks.ts';
import { nameOf, read } from '../values/properties.ts';
import { display } from './display.ts';
import { escapeControls } from './escape.ts';

/** Whether the text of a link only repeats the end of the one above it, as that of a wrapped error often does. */
export const repeats = (above: string | undefined, text: string): boolean =>
  above === text || Boolean(above?.endsWith(`: ${text}`));

const textOf = (link: unknown): string => {
  const text = display(link) || (nameOf(link) ?? '');
  const members = read(link, 'errors');
  return Array.isArray(members) && members.length
    ? `${text} [${members.map((member) => chain(member).map(display).join(': ')).join('; ')}]`
    : text;
};

/**
 * An error and its causes on one line, as `outer: inner: root`. Aggregated errors follow in brackets.
 *
 * @example
 * ```ts
 * import { Context, formatChain } from 'failure-core/mini';
 *
 * console.log(formatChain(new Context('could not save', { cause: new Error('the disk is full') })));
 * // could not save: the disk is full
 * ```
 */
export const formatChain = (error: unknown): string =>
  hooks.chainText?.(error) ??
  escapeControls(
    chain(error)
      .map(textOf)
      .filter((text, index, texts) => !repeats(texts[index - 1], text))
      .join(': '),
  );
