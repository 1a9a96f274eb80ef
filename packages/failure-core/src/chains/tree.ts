import { membersOf } from 'failure-readers';
import { chain } from './chain.ts';

/** A chain in which each link comes with the trees of the errors that it aggregates. */
export type Tree = [link: unknown, members: Tree[]][];

/** Unfolds an error into a finite tree. An aggregate lists its members once, and at most 100 levels deep. */
export const treeOf = (error: unknown, seen?: Set<unknown>, levelsLeft = 100): Tree =>
  chain(error).map((link) => {
    const members = levelsLeft === 0 || seen?.has(link) ? [] : membersOf(link);
    if (members.length) (seen ??= new Set()).add(link);
    return [link, members.map((member) => treeOf(member, seen, levelsLeft - 1))];
  });

const flatten = (links: Tree): unknown[] =>
  links.flatMap(([link, members]) => [link, ...members.flatMap(flatten)]);

/** Every link of an error's tree, in the order of `report`. Most errors aggregate nothing, and need no tree. */
export const everyLink = (error: unknown): unknown[] => {
  const links = chain(error);
  for (const link of links) if (membersOf(link).length) return flatten(treeOf(error));
  return links;
};
