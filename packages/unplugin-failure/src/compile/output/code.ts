import { endOf, type Node, startOf } from '../syntax.ts';

/** A range of the source, to be copied as it is. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A point where line breaks may be added, to bring the output to the line of an offset in the source. */
export interface LineSync {
  readonly offset: number;
}

export type Piece = string | Span | LineSync;

/** Output: new text and ranges of the source, in any nesting. */
export type Code = Piece | readonly Code[];

export const toLineOf = (node: Node): LineSync => ({ offset: startOf(node) });

export const spanOf = (node: Node): Span => ({ start: startOf(node), end: endOf(node) });

/** A template tag for output. */
export function js(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return texts.map((text, index) => [text, parts[index] ?? '']);
}

export const commaList = (items: Code[]): Code => items.map((item, index) => (index ? [', ', item] : item));

export function piecesOf(code: Code, pieces: Piece[] = []): Piece[] {
  if (Array.isArray(code)) for (const part of code as Code[]) piecesOf(part, pieces);
  else if (code !== '') pieces.push(code as Piece);
  return pieces;
}
