// Works out every change and checks it, and writes nothing.
import { resolve } from 'node:path';
import type ts from 'typescript';
import { dropNeedlessCasts } from './casts.ts';
import { Change } from './change.ts';
import { changedExports, entryTest, type Exports, exportsOf, lostExports } from './exports.ts';
import type { Note } from './neverthrow/file.ts';
import { rewriteFile } from './neverthrow/rewrite.ts';
import { checkCompiler, checkVersion } from './neverthrow/versions.ts';
import { type Project, projectsOf, Scope } from './projects.ts';
import { shown, Stop } from './stop.ts';
import { leftoversIn, newTypeErrors, programAfter } from './verify.ts';
import { Workspace } from './workspace.ts';

export interface Migration {
  /** By the path of each file. */
  readonly changes: Map<string, Change>;
  /** Their lines are those of the new text. */
  readonly notes: Note[];
  /** The paths of the files that the compiler has read for the rewrite. */
  readonly read: Set<string>;
}

interface Request {
  readonly projects: string[];
  readonly paths: string[];
  readonly progress: (line: string) => void;
}

/** The rewrite before it has been checked. */
interface Draft {
  readonly changes: Map<string, Change>;
  /** For each file that was read, its notes, by their old lines. */
  readonly notes: Map<string, Note[]>;
  readonly casts: Set<ts.Node>;
  /** For each file that has casts, a function that rewrites it without some. */
  readonly redoers: ((needless: ReadonlySet<ts.Node>) => void)[];
  /** What the entries of packages exported before. */
  readonly entries: { project: Project; path: string; before: Exports }[];
}

function rewriteAll(workspace: Workspace, scope: Scope, progress: Request['progress']): Draft {
  const draft: Draft = { changes: new Map(), notes: new Map(), casts: new Set(), redoers: [], entries: [] };
  const isEntry = entryTest(workspace);

  function rewrite(source: ts.SourceFile, program: ts.Program, path: string): void {
    function write(needless: ReadonlySet<ts.Node>) {
      const file = rewriteFile(source, program, (name) => scope.has(name), needless);
      if (file.text.toString() === source.text) draft.changes.delete(path);
      else draft.changes.set(path, new Change(file));
      draft.notes.set(path, file.notes);
      return file.casts;
    }
    const casts = write(new Set());
    for (const cast of casts) draft.casts.add(cast);
    if (casts.size > 0) draft.redoers.push(write);
  }

  for (const [index, project] of workspace.projects.entries()) {
    const isTodo = (name: string) =>
      scope.has(name) &&
      !draft.notes.has(resolve(name)) &&
      (workspace.ownerOf(name) ?? project) === project &&
      !name.endsWith('.json');
    if (!workspace.filesOf(project).some(isTodo)) continue;
    progress(`[${index + 1}/${workspace.projects.length}] ${shown(project.path)}`);
    const program = workspace.programOf(project);
    checkVersion(program);
    const sources = program.getSourceFiles().filter(({ fileName }) => isTodo(fileName));
    for (const [count, source] of sources.entries()) {
      if (count > 0 && count % 100 === 0) progress(`  ${count} of ${sources.length} files`);
      const path = resolve(source.fileName);
      try {
        rewrite(source, program, path);
        if (isEntry(path) && !workspace.excluded.has(path))
          draft.entries.push({ project, path, before: exportsOf(source, program.getTypeChecker()) });
      } catch (error) {
        // A file that its tsconfig leaves out may be a sample that cannot be compiled. It is listed instead.
        if (!(error instanceof Stop) || !workspace.excluded.has(path)) throw error;
      }
    }
  }
  return draft;
}

/** The public names that are gone or behave differently, by the old lines of their entries. */
function publicChanges({ entries, changes }: Draft, workspace: Workspace): Note[] {
  return workspace.projects.flatMap((project) => {
    const own = entries.filter((entry) => entry.project === project);
    if (own.length === 0 || changes.size === 0) return [];
    const program = programAfter(project, workspace, changes);
    return own.flatMap(({ path, before }) => {
      const after = exportsOf(program.getSourceFile(path) as ts.SourceFile, program.getTypeChecker());
      return [...lostExports(before, after), ...changedExports(before, after)].map((note) => ({
        path,
        ...note,
      }));
    });
  });
}

export function migrate({ projects: given, paths, progress }: Request): Migration {
  const projects = projectsOf(given, progress);
  const scope = new Scope(projects, given.length > 0, paths);
  for (const folder of scope.unnamed) progress(`Skipping ${shown(folder)}, whose tsconfig was not named`);
  const workspace = new Workspace(projects, scope);
  const draft = rewriteAll(workspace, scope, progress);
  const { changes } = draft;
  for (const path of changes.keys()) if (!/\.[cm]?jsx?$/.test(path)) checkCompiler(path);

  const typeErrors = dropNeedlessCasts({
    casts: draft.casts,
    redo: (needless) => draft.redoers.forEach((redo) => redo(needless)),
    errors: (only) =>
      (changes.size ? projects : []).flatMap((project) => {
        if (!only) progress(`Checking the types of ${shown(project.path)}`);
        return newTypeErrors(project, workspace, changes, only);
      }),
  });

  const notes = [...[...draft.notes.values()].flat(), ...publicChanges(draft, workspace)].map((note) => ({
    ...note,
    line: changes.get(note.path)?.newLineOf(note.line) ?? note.line,
  }));
  const read = new Set(draft.notes.keys());
  const noted = new Set(notes.map(({ path, line }) => `${path}:${line}`));
  for (const path of new Set([...read, ...scope.scripts])) {
    const leftovers = leftoversIn(path, changes.get(path), read.has(path));
    notes.push(...leftovers.filter(({ line }) => !noted.has(`${path}:${line}`)));
  }
  return { changes, notes: [...notes, ...typeErrors], read };
}
