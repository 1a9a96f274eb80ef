// Maps a specifier as Deno does: by the import maps that apply, and then by the names of the workspace's members.
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { API } from 'typescript/sync';
import { foldersUnder, isFile, isInside } from '../files.ts';
import { Stop } from '../stop.ts';
import { type DenoConfig, denoConfigIn, denoConfigsFor, type ImportMap, readJson } from './config.ts';

/** The entries of `imports`, or of one scope, with their relative paths made absolute. The longest key comes first. */
interface Table {
  /** The folder that it is limited to, if it is a scope. */
  readonly scope?: string;
  readonly entries: [key: string, target: string][];
}

/** Makes a relative path or a `file:` URL absolute, and returns any other specifier unchanged. */
function located(specifier: string, folder: string): string {
  if (specifier.startsWith('file:')) return fileURLToPath(specifier);
  if (!/^\.{0,2}\//.test(specifier)) return specifier;
  return resolve(folder, specifier).replaceAll(sep, '/') + (specifier.endsWith('/') ? '/' : '');
}

function entriesOf(imports: Record<string, unknown>, folder: string): Table['entries'] {
  return Object.entries(imports)
    .flatMap(([key, target]): Table['entries'] => {
      if (typeof target !== 'string') return [];
      // An entry for a package covers its subpaths too.
      const isPackage = /^(?:npm|jsr):/.test(target) && !key.endsWith('/');
      const exact: [string, string] = [located(key, folder), located(target, folder)];
      return isPackage ? [exact, [`${key}/`, `${target}/`]] : [exact];
    })
    .sort(([a], [b]) => b.length - a.length);
}

function tablesIn({ imports = {}, scopes = {} }: ImportMap, folder: string): Table[] {
  const scoped = Object.entries(scopes)
    // The compiler says which folder imports a module, and not which file.
    .map(([scope, table]) => ({ scope: resolve(folder, scope), entries: entriesOf(table, folder) }))
    .map((table) => (isFile(table.scope) ? { ...table, scope: dirname(table.scope) } : table))
    .sort((a, b) => b.scope.length - a.scope.length);
  return [...scoped, { entries: entriesOf(imports, folder) }];
}

function tablesOf(api: API, config: DenoConfig): Table[] {
  const { folder, importMap, imports, scopes } = config;
  if (importMap === undefined || imports || scopes) return tablesIn(config, folder);
  if (/^https?:/.test(importMap)) throw new Stop(`The import map ${importMap} is not a local file.`);
  const path = resolve(folder, located(importMap, folder));
  return tablesIn(readJson(api, path), dirname(path));
}

/** The folders of a workspace's members and linked packages. A glob is read as every folder below its fixed part. */
function membersOf({ folder, workspace = [], links = [] }: DenoConfig): string[] {
  const patterns = [...(Array.isArray(workspace) ? workspace : (workspace.members ?? [])), ...links];
  return patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      const fixed = pattern.replace(/[^/]*\*.*/, '');
      return fixed === pattern ? resolve(folder, pattern) : [...foldersUnder(resolve(folder, fixed))];
    });
}

/** A package that is in the workspace. It is described by its `deno.json`, or else by its `package.json`. */
type Member = Pick<DenoConfig, 'folder' | 'name'> & { exports?: unknown; main?: string };

function memberIn(api: API, folder: string): Member | undefined {
  const config = denoConfigIn(api, folder);
  const manifest = join(folder, 'package.json');
  return config?.name || !isFile(manifest) ? config : { ...readJson(api, manifest), folder };
}

/** The file that an entry of `exports` names, which in a `package.json` may be under conditions. */
function fileOf(entry: unknown): string | undefined {
  if (typeof entry !== 'object' || entry === null) return typeof entry === 'string' ? entry : undefined;
  const [, chosen] = Object.entries(entry).find(([key]) => /^(?:types|deno|import|default)$/.test(key)) ?? [];
  return fileOf(chosen);
}

function exportOf({ folder, exports, main }: Member, subpath: string): string {
  const entry = (exports as Record<string, unknown> | undefined)?.[`.${subpath}`];
  const file = fileOf(entry) ?? (subpath ? undefined : (fileOf(exports) ?? main));
  return resolve(folder, file ?? `.${subpath}`);
}

/** Splits a specifier such as `npm:@scope/name@1/sub` into the package's name and the subpath. */
export function packageOf(specifier: string): { name: string; subpath: string } {
  const parts = /^(?:(?:npm|jsr):\/?)?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?(.*)$/.exec(specifier);
  return { name: parts?.[1] ?? specifier, subpath: parts?.[2] ?? '' };
}

/**
 * Returns the function that maps an import of a project to an absolute path or to a package's specifier. It reads every
 * config of the workspace first, and throws a `Stop` if one cannot be read.
 */
export function importMapper(api: API, project: string): (specifier: string, from: string) => string {
  const configs = denoConfigsFor(api, project);
  const folders = [...new Set(configs.flatMap((config) => [config.folder, ...membersOf(config)]))];
  const members = folders.flatMap((folder) => memberIn(api, folder) ?? []);
  // A member's own map applies to its files, whichever project imports them.
  const memberTables = folders
    .sort((a, b) => b.length - a.length)
    .flatMap((folder) => denoConfigIn(api, folder) ?? [])
    .flatMap((config) => tablesOf(api, config).map((table) => ({ scope: config.folder, ...table })));
  const tables = [...memberTables, ...configs.flatMap((config) => tablesOf(api, config))];

  function mapped(specifier: string, from: string): string {
    for (const { scope, entries } of tables) {
      if (scope !== undefined && !isInside(from, scope)) continue;
      for (const [key, target] of entries)
        if (key.endsWith('/') ? specifier.startsWith(key) : specifier === key)
          return target + specifier.slice(key.length);
    }
    return specifier;
  }

  return (specifier, from) => {
    const target = mapped(located(specifier, from), from);
    const { name, subpath } = packageOf(target);
    const member = members.find((one) => one.name === name);
    return member ? exportOf(member, subpath) : target;
  };
}
