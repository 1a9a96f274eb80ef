// Works out every change and checks it, and writes nothing.
import { resolve } from 'node:path';
import type ts from 'typescript';
import { Change } from './change.ts';
import type { Note } from './neverthrow/file.ts';
import { rewriteFile } from './neverthrow/rewrite.ts';
import { checkVersion } from './neverthrow/versions.ts';
import { projectsOf, Scope } from './projects.ts';
import { shown, Stop } from './stop.ts';
import { leftoversIn, newTypeErrors } from './verify.ts';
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

function rewriteAll(workspace: Workspace, scope: Scope, progress: Request['progress']): Migration {
  const migration: Migration = { changes: new Map(), notes: [], read: new Set() };

  function rewrite(source: ts.SourceFile, program: ts.Program, path: string): void {
    const file = rewriteFile(source, program, (name) => scope.has(name));
    const change = file.text.toString() === source.text ? undefined : new Change(file);
    if (change) migration.changes.set(path, change);
    migration.notes.push(
      ...file.notes.map((note) => ({ ...note, line: change?.newLineOf(note.line) ?? note.line })),
    );
    migration.read.add(path);
  }

  for (const [index, project] of workspace.projects.entries()) {
    const isTodo = (name: string) =>
      scope.has(name) &&
      !migration.read.has(resolve(name)) &&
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
      } catch (error) {
        // A file that its tsconfig leaves out may be a sample that cannot be compiled. It is listed instead.
        if (!(error instanceof Stop) || !workspace.excluded.has(path)) throw error;
      }
    }
  }
  return migration;
}

export function migrate({ projects: given, paths, progress }: Request): Migration {
  const projects = projectsOf(given, progress);
  const scope = new Scope(projects, given.length > 0, paths);
  const workspace = new Workspace(projects, scope);
  const { changes, notes, read } = rewriteAll(workspace, scope, progress);

  const noted = new Set(notes.map(({ path, line }) => `${path}:${line}`));
  for (const path of new Set([...read, ...scope.scripts])) {
    const leftovers = leftoversIn(path, changes.get(path), read.has(path));
    notes.push(...leftovers.filter(({ line }) => !noted.has(`${path}:${line}`)));
  }
  for (const project of changes.size ? projects : []) {
    progress(`Checking the types of ${shown(project.path)}`);
    notes.push(...newTypeErrors(project, workspace, changes));
  }
  return { changes, notes, read };
}
