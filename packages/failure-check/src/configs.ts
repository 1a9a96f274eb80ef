// Finds and reads the config of one project.
import { lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { API, ParsedCommandLine } from 'typescript/sync';
import { DENO_CONFIGS, denoAsTsconfig } from './deno/config.ts';
import { foldersUpFrom, isFile, isFolder, realPathOf } from './files.ts';
import { shown, Stop } from './stop.ts';

/** A folder's config is the first of these that it has. */
const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', ...DENO_CONFIGS];

/** "No inputs were found", which is usual beside references, and options or values that TypeScript 7 has dropped. */
const HARMLESS = [18002, 18003, 5023, 5024, 5025, 5102, 5108, 6046];

/** A broken symbolic link counts, so that its project is reported and not skipped. */
function isPresent(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

export const configIn = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => join(folder, name)).find(isPresent);

/** The config of a folder, or else of the nearest folder above it that has one. */
export function nearestConfig(folder: string): string | undefined {
  const owner = foldersUpFrom(folder).find(configIn);
  return owner && configAt(owner);
}

/**
 * The config that a path names, directly or by its folder. Only the folder's links are resolved, because the paths in a
 * linked config are relative to the link and not to its target.
 */
export function configAt(path: string): string {
  const file = isFolder(path) ? (configIn(path) ?? join(path, 'tsconfig.json')) : path;
  return join(realPathOf(dirname(file)), basename(file));
}

/** Reads a config with everything that it extends. Throws a `Stop` if that is not possible. */
export function readConfig(api: API, path: string): ParsedCommandLine {
  if (!isFile(path)) throw new Stop('This config does not exist.');
  const isDeno = DENO_CONFIGS.includes(basename(path));
  const config = isDeno ? denoAsTsconfig(api, dirname(path)) : api.parseConfigFile(path);
  const error = api.readConfigFile(path).error ?? config.errors.find(({ code }) => !HARMLESS.includes(code));
  if (!error) return config;
  const { fileName = path, text } = error;
  throw new Stop(shown(fileName) === shown(path) ? text : `${shown(fileName)}: ${text}`);
}
