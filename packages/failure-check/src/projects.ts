// Finds the projects to check, and reads their settings.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { API, ParsedCommandLine } from 'typescript/sync';
import { readDenoConfig } from './deno.ts';
import { shown, Stop } from './stop.ts';

export interface Project {
  readonly path: string;
  readonly config: ParsedCommandLine;
}

/** A folder's config is the first of these that it has. */
const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', 'deno.json', 'deno.jsonc'];
const SKIPPED = /^(?:\.|node_modules$|dist$)/;
/** "No inputs were found", which is usual beside references, and options or values that TypeScript 7 has dropped. */
const HARMLESS = [18002, 18003, 5023, 5024, 5025, 5102, 5108, 6046];

export const isDeno = ({ path }: { path: string }): boolean => /^deno\.jsonc?$/.test(basename(path));

const configIn = (folder: string) => CONFIG_NAMES.map((name) => join(folder, name)).find(existsSync);

function configsUnder(folder: string): string[] {
  const below = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !SKIPPED.test(entry.name))
    .flatMap(({ name }) => configsUnder(join(folder, name)));
  return [configIn(folder) ?? [], below].flat();
}

function configAbove(folder: string): string | undefined {
  const parent = dirname(folder);
  return parent === folder ? undefined : (configIn(parent) ?? configAbove(parent));
}

/** The config that a path names, as the file itself or as its folder. */
function configAt(path: string): string {
  const found = existsSync(path) && (statSync(path).isDirectory() ? configIn(path) : path);
  if (!found) throw new Stop(`there is no tsconfig at ${shown(path)}`);
  return realpathSync(found);
}

function read(api: API, path: string): Project {
  const config = isDeno({ path }) ? readDenoConfig(api, path) : api.parseConfigFile(path);
  const error = api.readConfigFile(path).error ?? config.errors.find(({ code }) => !HARMLESS.includes(code));
  if (error) throw new Stop(`${shown(error.fileName ?? path)}: ${error.text}`);
  return { path, config };
}

/** The configs in and under a folder, and the nearest one above if the folder has none of its own. */
function configsFor(path: string): string[] {
  const folder = statSync(path).isDirectory() ? path : dirname(path);
  const own = configIn(folder) ?? configAbove(folder);
  return [own ?? [], folder === path ? configsUnder(folder) : []].flat();
}

/**
 * The projects that were named, or else those of some files and folders, with all that they refer to. The deepest
 * comes first, so that a file is checked with its own settings.
 */
export function projectsOf(api: API, named: string[], roots: string[]): Project[] {
  const paths = new Set(
    named.length > 0 ? named.map((path) => configAt(resolve(path))) : roots.flatMap(configsFor),
  );
  if (paths.size === 0)
    throw new Stop(
      'there is no tsconfig.json or deno.json here, above or below. Name a tsconfig with --project.',
    );
  const projects: Project[] = [];
  for (const path of paths) {
    const project = read(api, path);
    projects.push(project);
    for (const reference of project.config.projectReferences ?? []) paths.add(configAt(reference.path));
  }
  const depthOf = ({ path }: Project) => path.split(/[\\/]/).length;
  return projects.sort((a, b) => depthOf(b) - depthOf(a));
}
