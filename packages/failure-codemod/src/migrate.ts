// Works out every change, and writes nothing.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import type { Note } from './neverthrow/file.ts';
import { rewriteFile } from './neverthrow/rewrite.ts';
import { filesUnder, type Project, projectsOf, Scope } from './projects.ts';
import { shown, Stop } from './stop.ts';

export interface Change {
  readonly path: string;
  readonly before: Buffer;
  readonly after: string;
  readonly uses: number;
}

export interface Migration {
  readonly changes: Change[];
  readonly notes: Note[];
  readonly filesRead: number;
}

interface Request {
  readonly projects: string[];
  readonly paths: string[];
  readonly progress: (line: string) => void;
}

const BYTE_ORDER_MARK = '\uFEFF';
const IMPORTS_NEVERTHROW = /(?:from|import\s*\(|require\s*\()\s*['"]neverthrow['"]/;

/** References are left out, so that a project that has not been built is read from its source. */
const programOf = ({ config }: Project) =>
  ts.createProgram(config.fileNames, { ...config.options, noEmit: true });

function changeOf(source: ts.SourceFile, text: string, uses: number): Change {
  const path = resolve(source.fileName);
  const before = readFileSync(path);
  // The compiler leaves the mark out of the text.
  const mark = before.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  if (!before.equals(Buffer.from(mark + source.text)))
    throw new Stop(`${shown(path)} is not UTF-8: convert it first`);
  return { path, before, after: mark + text, uses };
}

function unreadFiles({ roots }: Scope, read: Set<string>): Note[] {
  const paths = new Set(roots.flatMap((root) => (statSync(root).isFile() ? [root] : [...filesUnder(root)])));
  return [...paths]
    .filter((path) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(path) && !read.has(path))
    .flatMap((path) => {
      const line =
        readFileSync(path, 'utf8')
          .split('\n')
          .findIndex((text) => IMPORTS_NEVERTHROW.test(text)) + 1;
      return line ? { path, line, reason: 'no tsconfig includes this file, so it was left as it is' } : [];
    });
}

export function migrate({ projects: given, paths, progress }: Request): Migration {
  const projects = projectsOf(given, progress);
  const scope = new Scope(projects, given.length > 0, paths);
  const owners = new Map<string, Project>();
  for (const project of [...projects].reverse())
    for (const name of project.config.fileNames) owners.set(resolve(name), project);

  const read = new Set<string>();
  const changes: Change[] = [];
  const notes: Note[] = [];
  for (const [index, project] of projects.entries()) {
    const isTodo = (name: string) => {
      const path = resolve(name);
      return (
        scope.has(path) &&
        !read.has(path) &&
        (owners.get(path) ?? project) === project &&
        !path.endsWith('.json')
      );
    };
    if (!project.config.fileNames.some(isTodo)) continue;
    progress(`[${index + 1}/${projects.length}] ${shown(project.path)}`);
    const program = programOf(project);
    const sources = program.getSourceFiles().filter(({ fileName }) => isTodo(fileName));
    for (const [count, source] of sources.entries()) {
      if (count > 0 && count % 100 === 0) progress(`  ${count} of ${sources.length} files`);
      read.add(resolve(source.fileName));
      const file = rewriteFile(source, program, (name) => scope.has(name));
      const text = file.text.toString();
      if (text !== source.text) changes.push(changeOf(source, text, file.uses));
      notes.push(...file.notes);
    }
  }
  return { changes, notes: [...notes, ...unreadFiles(scope, read)], filesRead: read.size };
}
