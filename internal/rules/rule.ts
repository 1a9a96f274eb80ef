import type { ts } from 'failure-compiler';
import type { Types } from './types.ts';

/** New text for a range of the file. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What a rule has found. */
export interface Finding<Id extends string = string> {
  readonly node: ts.Node;
  /** Where the marked text ends, if that is before the end of the node. */
  readonly end?: number;
  readonly messageId: Id;
  /** The values of the `{{names}}` in the message. */
  readonly data?: Record<string, string | undefined>;
  /** An edit that is safe to apply automatically. */
  readonly fix?: Edit;
  /** An edit that a person has to choose. */
  readonly suggestion?: { readonly messageId: Id; readonly edit: Edit };
}

export interface Rule<Id extends string = string> {
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly fixable?: 'code';
  readonly hasSuggestions?: true;
  /** Called once for each file. Returns the visitor for the file's nodes. */
  create(types: Types, report: (finding: Finding<Id>) => void): (node: ts.Node) => void;
}

/** Infers a rule's message ids from its messages. */
export const defineRule = <Id extends string>(rule: Rule<Id>): Rule<Id> => rule;

/** Calls the visitors with every node of a tree, parents first. */
export function visitAll(root: ts.Node, visitors: ((node: ts.Node) => void)[]): void {
  // A generated file can nest more deeply than the call stack allows.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const visit of visitors) visit(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}
