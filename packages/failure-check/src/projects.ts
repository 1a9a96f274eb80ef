// Decides which projects a run covers.
import { dirname, resolve } from 'node:path';
import type { API, ParsedCommandLine } from 'typescript/sync';
import { configAt, configIn, nearestConfig, readConfig } from './configs.ts';
import { foldersUnder, isInside, isInstalled, isSource } from './files.ts';
import { fileNamed, type ProjectFile, type Root } from './scope.ts';
import { Stop } from './stop.ts';

export interface Project {
  readonly path: string;
  readonly config: ParsedCommandLine;
  /** The source files that the config lists. */
  readonly sources: ProjectFile[];
  /** Whether all of its files are in scope, wherever they are. Otherwise only those under the roots are. */
  readonly isWhole: boolean;
}

export interface Selection {
  /** The configs that `--project` named. */
  readonly named: string[];
  readonly roots: Root[];
  /** Whether the user named the roots, which then limit every project. */
  readonly hasPaths: boolean;
}

/** Records that a file, folder or project could not be checked. */
export type Skip = (path: string, reason: string) => void;

/** The configs nearest to a root. A linked root has one beside the link, and may have another beside its target. */
const configsNear = ({ path, realPath, isFolder }: Root) =>
  [path, realPath].flatMap((one) => nearestConfig(isFolder ? one : dirname(one)) ?? []);

function configsUnder(folders: string[], skip: Skip): string[] {
  const onUnreadable = (folder: string, { message }: Error) => skip(folder, message);
  return folders
    .flatMap((folder) => [...foldersUnder(folder, onUnreadable)])
    .flatMap((folder) => configIn(folder) ?? []);
}

const referencesOf = ({ config }: Project) =>
  (config.projectReferences ?? []).map(({ path }) => configAt(resolve(path)));

/** Whether a project lists a file, itself or through its references. One that could not be read is already reported. */
function hasFiles(path: string, projects: Map<string, Project | undefined>): boolean {
  const reached = new Set([path]);
  for (const one of reached) {
    const project = projects.get(one);
    if (!project || project.config.fileNames.length > 0) return true;
    for (const reference of referencesOf(project)) reached.add(reference);
  }
  return false;
}

/**
 * The named projects, or else those in and around the roots, with everything that they reference. The deepest comes
 * first, so that a file is checked with its own settings.
 */
export function projectsOf(api: API, { named, roots, hasPaths }: Selection, skip: Skip): Project[] {
  const projects = new Map<string, Project | undefined>();
  const nearest = [...new Set(roots.flatMap(configsNear))];
  const skipIfUnderRoots: Skip = (path, reason) => {
    const isNearest = nearest.some((config) => dirname(config) === dirname(path));
    if (isNearest || roots.some(({ realPath }) => isInside(path, realPath))) skip(path, reason);
  };

  /** Reads some configs and their references. */
  function add(paths: string[], isWhole: boolean, onUnreadable: Skip): void {
    const pending = new Set(paths);
    for (const path of pending) {
      if (projects.has(path)) continue;
      try {
        const config = readConfig(api, path);
        const names = config.fileNames.filter((name) => isSource(name) && !isInstalled(name));
        const project = { path, config, sources: names.map(fileNamed), isWhole };
        projects.set(path, project);
        for (const reference of referencesOf(project)) pending.add(reference);
      } catch (error) {
        if (!(error instanceof Stop)) throw error;
        projects.set(path, undefined);
        onUnreadable(path, error.message);
      }
    }
  }

  if (named.length > 0) {
    const paths = named.map((path) => configAt(resolve(path)));
    add(paths, !hasPaths, skip);
    for (const path of paths) if (!hasFiles(path, projects)) skip(path, 'This project includes no files.');
  } else {
    const folders = roots.filter(({ isFolder }) => isFolder).map(({ path }) => path);
    add(configsUnder(folders, skip), !hasPaths, hasPaths ? skipIfUnderRoots : skip);
    add(nearest, false, skipIfUnderRoots);
    // A path may also be included by a project that is not its nearest, which a run without paths would find.
    if (hasPaths) {
      const isHere = roots.some(({ path, realPath }) =>
        [path, realPath].some((one) => isInside(one, process.cwd())),
      );
      const below = configsUnder(isHere ? ['.'] : [], skipIfUnderRoots);
      add([nearestConfig(process.cwd()) ?? [], below].flat(), false, skipIfUnderRoots);
    }
  }
  if (projects.size === 0)
    throw new Stop('There is no tsconfig.json or deno.json here, above or below. Name one with --project.');
  const depthOf = ({ path }: Project) => path.split(/[\\/]/).length;
  return [...projects.values()].flatMap((project) => project ?? []).sort((a, b) => depthOf(b) - depthOf(a));
}
