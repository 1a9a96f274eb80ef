import { ts } from 'failure-compiler';
import type { Program } from 'typescript/sync';

/** One of our packages, by its name on npm or JSR, or as the repository's root when that is installed from git. */
const OURS = /^(?:npm:|jsr:@[^/]+\/)?failure(?:-(?:core|node|web|compat))?(?:$|[/@])/;

export const isOurs = (specifier: string): boolean => OURS.test(specifier);

/** The modules that a file takes names from, and for which the compiler has no types. */
export function untypedImportsOf(file: ts.SourceFile, program: Program): string[] {
  const specifiers = [...file.imports]
    .filter(ts.isStringLiteral)
    .filter(({ parent }) => !ts.isImportDeclaration(parent) || parent.importClause);
  const modules = program.getProject().checker.getSymbolAtLocation(specifiers);
  return specifiers.filter((_, index) => !modules[index]).map(({ text }) => text);
}
