// Checks the rewrite, so that a case which it did not foresee is listed and never silent.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import type { Change } from './change.ts';
import type { Note } from './neverthrow/file.ts';
import { NEVERTHROW_METHODS } from './neverthrow/methods.ts';
import { messageOf, type Project } from './projects.ts';
import type { Workspace } from './workspace.ts';

/** The first part of a long message says what is wrong, and `tsc` will print the rest. */
const MAX_MESSAGE = 200;

const lineOf = ({ file, start = 0 }: ts.Diagnostic) =>
  (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;

function errorsIn(source: ts.SourceFile | undefined, program: ts.Program): ts.Diagnostic[] {
  if (!source) return [];
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...(declaration || composite ? program.getDeclarationDiagnostics(source) : []),
  ];
}

export const programAfter = (
  project: Project,
  workspace: Workspace,
  changes: ReadonlyMap<string, Change>,
): ts.Program =>
  workspace.programOf(project, new Map([...changes].map(([path, change]) => [path, change.after])));

/** The type errors that a project has with its new text, and did not have with the old, in some files or in all. */
export function newTypeErrors(
  project: Project,
  workspace: Workspace,
  changes: ReadonlyMap<string, Change>,
  paths?: ReadonlySet<string>,
): Note[] {
  if (paths && ![...paths].some((path) => (workspace.ownerOf(path) ?? project) === project)) return [];
  const after = programAfter(project, workspace, changes);
  const sources = after.getSourceFiles();
  if (!sources.some(({ fileName }) => changes.has(resolve(fileName)))) return [];

  let before: ts.Program | undefined;
  return sources.flatMap((source) => {
    const path = resolve(source.fileName);
    const isOwn = workspace.ownerOf(path) ? workspace.ownerOf(path) === project : changes.has(path);
    const errors = isOwn && (!paths || paths.has(path)) ? errorsIn(source, after) : [];
    if (errors.length === 0) return [];
    before ??= workspace.programOf(project);
    // An old error is known by its line and code, because its message may name a type that has changed.
    const old = errorsIn(before.getSourceFile(path), before).map((error) => `${lineOf(error)} ${error.code}`);
    return errors.flatMap((error) => {
      const line = lineOf(error);
      const known = old.indexOf(`${changes.get(path)?.oldLineOf(line) ?? line} ${error.code}`);
      if (known >= 0) {
        old.splice(known, 1);
        return [];
      }
      const message = messageOf(error).replace(/\s+/g, ' ');
      const brief = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE)}…` : message;
      return { path, line, reason: `new type error TS${error.code}: ${brief}` };
    });
  });
}

const NAMES_THEM = new RegExp(`['"]neverthrow['"/]|\\.(?:${NEVERTHROW_METHODS.join('|')})\\(`);

/** The lines of a file that still name neverthrow, or call a method that only it has. */
export function leftoversIn(path: string, change: Change | undefined, wasRead: boolean): Note[] {
  const lines = (change?.after ?? readFileSync(path, 'utf8')).split('\n');
  // A comment counts only if it has a type in it.
  const isCode = (text: string) =>
    !/^\s*(?:\/\/|\/?\*)/.test(text) || /import\b/.test(text.split('@')[1] ?? '');
  const found = lines.flatMap((text, index) => (NAMES_THEM.test(text) && isCode(text) ? index + 1 : []));
  if (wasRead) return found.map((line) => ({ path, line, reason: 'this still refers to neverthrow' }));
  return found
    .slice(0, 1)
    .map((line) => ({ path, line, reason: 'no tsconfig includes this file, so it was not rewritten' }));
}
