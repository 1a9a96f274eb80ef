// Takes out each `as` that the rewrite wrote and that the code compiles without, since some projects ban them.
import type ts from 'typescript';
import type { Note } from './neverthrow/file.ts';

interface Rewrite {
  /** The expressions that were cast. */
  readonly casts: ReadonlySet<ts.Node>;
  /** Writes the files that have casts again, without some. */
  redo(needless: ReadonlySet<ts.Node>): void;
  /** The new type errors of the present text, in some files or in all. */
  errors(paths?: ReadonlySet<string>): Note[];
}

/** A message may name a type that a cast has changed, so an error is known by its place and code. */
const keyOf = ({ path, line, reason }: Note) => `${path}:${line}:${reason.split(':')[0]}`;

/** Leaves the files with only the casts that they need, and returns their new type errors. */
export function dropNeedlessCasts(rewrite: Rewrite): Note[] {
  const withAll = rewrite.errors();
  if (rewrite.casts.size === 0) return withAll;
  const known = new Set(withAll.map(keyOf));
  const isNew = (note: Note) => !known.has(keyOf(note));

  rewrite.redo(rewrite.casts);
  const withNone = rewrite.errors();
  // The search below removes a group of casts, and splits the group if that causes a type error. To save time, it checks
  // only the files that have errors when every cast is removed.
  const broken = new Set(withNone.filter(isNew).map(({ path }) => path));
  if (broken.size === 0) return withNone;

  let needless = new Set<ts.Node>();
  function tryWithout(casts: ts.Node[]): void {
    const tried = new Set([...needless, ...casts]);
    rewrite.redo(tried);
    if (!rewrite.errors(broken).some(isNew)) needless = tried;
    else if (casts.length > 1) {
      tryWithout(casts.splice(0, casts.length >> 1));
      tryWithout(casts);
    }
  }
  tryWithout([...rewrite.casts]);
  rewrite.redo(needless);
  return rewrite.errors();
}
