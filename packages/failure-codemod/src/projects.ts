// Finds the TypeScript projects, and says which files are to be rewritten.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { readConfig } from './settings.ts';
import { shown, Stop } from './stop.ts';

export interface Project {
  readonly path: string;
  readonly config: ts.ParsedCommandLine;
}

const SKIPPED = /^(?:\.|node_modules$|dist$)/;
/** "No inputs were found", which is usual beside references, and options that only a newer compiler knows. */
const HARMLESS = [18002, 18003, 5023, 5025, 6046];

export function* filesUnder(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && !SKIPPED.test(entry.name)) yield* filesUnder(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

export const messageOf = ({ messageText }: ts.Diagnostic) =>
  ts.flattenDiagnosticMessageText(messageText, ' ');

/** A project, or what is wrong with it. */
function read(path: string): Project | string {
  const config = readConfig(path);
  if (!config || !('options' in config))
    return `${shown(path)}: ${config ? messageOf(config) : 'it cannot be read'}`;
  const error = ts.getConfigFileParsingDiagnostics(config).find(({ code }) => !HARMLESS.includes(code));
  return error ? `${shown(path)}: ${messageOf(error)}` : { path, config };
}

function configAt(given: string): string {
  const path = existsSync(given) && statSync(given).isDirectory() ? join(given, 'tsconfig.json') : given;
  if (!existsSync(path))
    throw new Stop(`${shown(path)} does not exist: name the project's tsconfig with --project`);
  return realpathSync(path);
}

/** The projects with their references, the deepest first, so that a file is read with its own settings. */
export function projectsOf(given: string[], warn: (line: string) => void): Project[] {
  const found = given.length
    ? []
    : [...filesUnder(resolve('.'))].filter((path) => basename(path) === 'tsconfig.json');
  const paths = new Set(
    given.length || found.length === 0 ? (given.length ? given : ['.']).map(configAt) : found,
  );
  const projects: Project[] = [];
  for (const path of paths) {
    const project = read(path);
    if (typeof project !== 'string') {
      projects.push(project);
      for (const reference of project.config.projectReferences ?? [])
        paths.add(ts.resolveProjectReferencePath(reference));
    } else if (given.length || found.length <= 1 || dirname(path) === resolve('.')) {
      throw new Stop(project);
    } else {
      // One that was merely found may be a sample, or be generated. Its files are listed if they use neverthrow.
      warn(`Skipping ${project}`);
    }
  }
  const depthOf = ({ path }: Project) => path.split(/[\\/]/).length;
  return projects.sort((a, b) => depthOf(b) - depthOf(a));
}

export const isInside = (path: string, folder: string) => {
  const way = relative(folder, path);
  return !way.startsWith('..') && !isAbsolute(way);
};

/** Which files are the user's to rewrite. */
export class Scope {
  /** Every script and component under the roots, whether or not a tsconfig lists it. */
  readonly scripts: string[];
  private readonly roots: string[];
  private readonly named: string[];
  private readonly listed: Set<string>;
  /** The folders under the roots that have a tsconfig which `--project` did not name. */
  readonly unnamed: string[];

  constructor(projects: Project[], isGiven: boolean, paths: string[]) {
    const missing = paths.find((path) => !existsSync(path));
    if (missing) throw new Stop(`${missing} does not exist`);
    const folders = isGiven ? projects.map(({ path }) => dirname(path)) : ['.'];
    this.roots = [...new Set((paths.length ? paths : folders).map((path) => realpathSync(path)))];
    this.listed = new Set(
      paths.length ? [] : projects.flatMap(({ config }) => config.fileNames.map((name) => resolve(name))),
    );
    const files = this.roots.flatMap((root) => (statSync(root).isFile() ? [root] : [...filesUnder(root)]));
    this.named = [...folders, ...this.roots];
    const nested = files.filter((path) => isGiven && basename(path) === 'tsconfig.json').map(dirname);
    this.unnamed = nested.filter((folder) => !this.named.includes(folder));
    this.scripts = [...new Set(files)].filter(
      (path) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(path) && !this.isOthers(path),
    );
  }

  /** Whether a file belongs to a project that was not named. A named one may list it, unless that is a package. */
  private isOthers(path: string): boolean {
    return this.unnamed.some(
      (folder) =>
        isInside(path, folder) &&
        !this.named.some((inner) => isInside(inner, folder) && isInside(path, inner)) &&
        (!this.listed.has(path) || existsSync(join(folder, 'package.json'))),
    );
  }

  has(fileName: string): boolean {
    const path = resolve(fileName);
    if (/[\\/]node_modules[\\/]/.test(path) || this.isOthers(path)) return false;
    // A declaration file that no project lists is the output of a build.
    if (/\.d\.[cm]?ts$/.test(path) && this.listed.size > 0) return this.listed.has(path);
    return this.listed.has(path) || this.roots.some((root) => isInside(path, root));
  }
}
