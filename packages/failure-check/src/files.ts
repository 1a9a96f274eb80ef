// Questions about paths and the file system.
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

export const isInside = (path: string, root: string): boolean =>
  path === root || path.startsWith(root.endsWith(sep) ? root : root + sep);

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export const isDeclaration = (path: string): boolean => /\.d\.(?:[cm]?|[^./\\]+\.)ts$/.test(path);

/** Whether a file has code for the rules to check. */
export const isSource = (path: string): boolean => isScript(path) && !isDeclaration(path);

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** A path with its symbolic links resolved. A path that does not exist is returned unchanged. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** A folder and every folder above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

const SKIPPED = /^(?:\.|node_modules$|dist$)/;

/**
 * The real paths of a folder and of the folders below it, except hidden ones, `node_modules` and `dist`. It follows
 * symbolic links, as the compiler does, unless they lead back up.
 */
export function foldersUnder(
  top: string,
  onUnreadable?: (folder: string, error: Error) => void,
): Set<string> {
  const folders = new Set([realPathOf(top)]);
  for (const folder of folders) {
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      onUnreadable?.(folder, error as Error);
    }
    for (const entry of entries.filter(({ name }) => !SKIPPED.test(name))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) folders.add(path);
      else if (entry.isSymbolicLink() && isFolder(path) && !isInside(folder, realPathOf(path)))
        folders.add(realPathOf(path));
    }
  }
  return folders;
}
