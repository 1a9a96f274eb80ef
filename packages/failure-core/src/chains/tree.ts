import { membersOf } from 'failure-readers';
import { chain } from './chain.ts';

/** A chain in which each link comes with the trees of the errors that it aggregates. */
export type Tree = [link: unknown, members: Tree[]][];

/** Unfolds an error into a finite tree. An aggregate lists its members once, and at most 100 levels deep. */
export const treeOf = (error: unknown, seen = new Set(), levelsLeft = 100): Tree =>
  chain(error).map((link) => {
    if (levelsLeft === 0 || seen.has(link)) return [link, []];
    seen.add(link);
    return [link, membersOf(link).map((member) => treeOf(member, seen, levelsLeft - 1))];
  });
