import { type Code, spanOf } from './code.ts';
import type { Source } from '../../input/source.ts';
import { childrenOf, endOf, type Node, startOf } from '../syntax.ts';

/** Nodes in which a line break or what looks like a comment has a meaning, or may have one. */
const VERBATIM =
  /Function|Class|Literal$|^Template|^JSX|^TS(?!As|Satisfies|NonNull|Instantiation|TypeAssertion)|Statement$/;
const BREAK_OR_COMMENT = /\/\/.*|\/\*[^]*?\*\/|[\r\n\u2028\u2029]\s*/g;

/** Turns a line break or a comment into text with no line break. Comments are kept, since bundlers read some. */
const onOneLine = (text: string) => {
  if (!text.startsWith('/')) return ' ';
  const comment = text.startsWith('//') ? `/*${text.slice(2).replaceAll('*/', '* /')} */` : text;
  return comment.replace(/[\r\n\u2028\u2029]+/g, ' ');
};

/** The edits to one file, and the output that results from them. */
export class Editor {
  readonly source: Source;
  /** The helpers that the output calls. */
  readonly helpers = new Set<string>();
  private readonly prefix: string;
  private readonly replacements = new Map<Node, () => Code>();
  private readonly wrappers = new Map<Node, (code: Code) => Code>();
  private readonly prologues = new Map<Node, { offset: number; code: Code }>();
  /** The nodes that have an edit beneath them. */
  private readonly touched = new Set<Node>();

  constructor(source: Source) {
    this.source = source;
    // Svelte keeps `$` for itself.
    let prefix = '__f';
    while (source.text.includes(prefix)) prefix += '_';
    this.prefix = prefix;
  }

  get isEmpty(): boolean {
    return this.touched.size === 0;
  }

  /** A name that the file does not use. */
  name(ending: string | number): string {
    return `${this.prefix}_${ending}`;
  }

  /** The local name of an export of `failure-core/compiled`. */
  helper(name: string): string {
    this.helpers.add(name);
    return this.name(name);
  }

  replace(node: Node, make: () => Code): void {
    this.replacements.set(node, make);
    this.touch(node);
  }

  /** Wraps a node in code, in addition to any other edits to it. */
  surround(node: Node, around: (code: Code) => Code): void {
    const inner = this.wrappers.get(node) ?? ((code) => code);
    this.wrappers.set(node, (code) => around(inner(code)));
    this.touch(node);
  }

  /** Puts code into a block or a program, at an offset that lies before all its other edits. */
  prepend(block: Node, offset: number, code: Code): void {
    this.prologues.set(block, { offset, code });
    this.touch(block);
    this.touched.add(block);
  }

  private touch({ parent }: Node): void {
    for (let node = parent; node && !this.touched.has(node); node = node.parent) this.touched.add(node);
  }

  isReplaced(node: Node): boolean {
    return this.replacements.has(node);
  }

  private isEdited(node: Node): boolean {
    return this.touched.has(node) || this.replacements.has(node) || this.wrappers.has(node);
  }

  surrounded(node: Node, code: Code): Code {
    return this.wrappers.get(node)?.(code) ?? code;
  }

  /** The output for a node that stays where it is. */
  emit(node: Node): Code {
    return this.surrounded(node, this.replacements.get(node)?.() ?? this.splice(node));
  }

  /**
   * The source of a node, with each edited child replaced by its output. `given` has further replacements for children.
   */
  splice(node: Node, given?: Map<Node, Code>, span = spanOf(node)): Code {
    if (!given && !this.touched.has(node)) return span;
    const parts: Code[] = [];
    const prologue = this.prologues.get(node);
    if (prologue) parts.push({ start: span.start, end: prologue.offset }, prologue.code);
    let reached = prologue?.offset ?? span.start;
    for (const child of childrenOf(node)) {
      if (!given?.has(child) && !this.isEdited(child)) continue;
      if (startOf(child) < reached || endOf(child) > span.end) continue;
      parts.push({ start: reached, end: startOf(child) }, given?.get(child) ?? this.emit(child));
      reached = endOf(child);
    }
    return [parts, { start: reached, end: span.end }];
  }

  /** The output for a node that has to move, on as few lines as it can be. */
  flat(node: Node): Code {
    if (this.replacements.has(node)) return this.emit(node);
    return this.surrounded(node, this.rebuild(node, new Map()));
  }

  /** As `splice`, but without the line breaks between the parts of the node. */
  rebuild(node: Node, given: Map<Node, Code>): Code {
    if (VERBATIM.test(node.type)) return this.splice(node, given);
    const parts: Code[] = [];
    let reached = startOf(node);
    // The value of `{ a = 1 }` starts with its key.
    for (const child of node.type === 'Property' && node.shorthand ? [node.value] : childrenOf(node)) {
      parts.push(this.between(reached, startOf(child)), given.get(child) ?? this.flat(child));
      reached = endOf(child);
    }
    return [parts, this.between(reached, endOf(node))];
  }

  private between(start: number, end: number): Code {
    const text = this.source.text.slice(start, end);
    const flat = text.replace(BREAK_OR_COMMENT, onOneLine);
    return flat === text ? { start, end } : [flat, /[\r\n]\s*$/.test(text) ? { offset: end } : ''];
  }
}
