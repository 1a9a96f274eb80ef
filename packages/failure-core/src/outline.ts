import { chain, MAX_LINKS } from './chain.ts';
import type { Readable } from './role.ts';

/** A chain in which each link comes with the outlines of the errors it aggregates. */
export type Outline = [link: unknown, members: Outline[]][];

export const membersOf = (link: unknown): unknown[] => {
  try {
    const errors = (link as Readable)?.errors;
    return Array.isArray(errors) ? [...(errors as unknown[]).slice(0, MAX_LINKS)] : [];
  } catch {
    return [];
  }
};

/** Unfolds an error into a finite tree. An aggregate lists its members once, and at most 100 levels deep. */
export const outline = (error: unknown, seen = new Set(), levelsLeft = 100): Outline =>
  chain(error).map((link) => [
    link,
    levelsLeft && !seen.has(link) && seen.add(link)
      ? membersOf(link).map((member) => outline(member, seen, levelsLeft - 1))
      : [],
  ]);
