// The files and folders that a run is limited to.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { isFolder, isInside, isScript, isSource, realPathOf } from './files.ts';
import { Stop } from './stop.ts';

/** A file or folder to check. */
export interface Root {
  /** The absolute path as the user wrote it. A tsconfig may reach it through the same symbolic links. */
  readonly path: string;
  readonly realPath: string;
  readonly isFolder: boolean;
}

/** Components have code that the compiler cannot read, so naming one is reported and not skipped. */
const hasCode = (path: string) => isSource(path) || /\.(?:vue|svelte|astro)$/.test(path);

function hasOnlyDeclarations(folder: string): boolean {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.some(isScript) && !names.some(hasCode);
}

export function rootAt(given: string): Root {
  if (!existsSync(given)) throw new Stop(`${given} does not exist.`);
  const path = resolve(given);
  return { path, realPath: realPathOf(path), isFolder: isFolder(path) };
}

/** Whether a root has nothing for the rules to check, as with a `.d.ts` or `.md` file that lint-staged passes. */
export const hasNothingToCheck = ({ path, isFolder }: Root): boolean =>
  isFolder ? hasOnlyDeclarations(path) : !hasCode(path);

/** A file of a project, by the name that the compiler knows and by its real path. */
export interface ProjectFile {
  readonly name: string;
  readonly realPath: string;
}

export const fileNamed = (name: string): ProjectFile => ({
  name: resolve(name),
  realPath: realPathOf(resolve(name)),
});

export const contains = (root: Root, { name, realPath }: ProjectFile): boolean =>
  isInside(name, root.path) || isInside(name, root.realPath) || isInside(realPath, root.realPath);
