// Reads `deno.json`, with the workspace that it belongs to.
import { join, resolve } from 'node:path';
import type { API, ParsedCommandLine } from 'typescript/sync';
import { foldersUpFrom, isFile } from '../files.ts';
import { shown, Stop } from '../stop.ts';

export const DENO_CONFIGS = ['deno.json', 'deno.jsonc'];

export interface ImportMap {
  readonly imports?: Record<string, unknown>;
  readonly scopes?: Record<string, Record<string, unknown>>;
}

export interface DenoConfig extends ImportMap {
  /** The folder that holds the file. */
  readonly folder: string;
  readonly name?: string;
  readonly exports?: string | Record<string, string>;
  readonly importMap?: string;
  readonly workspace?: string[] | { members?: string[] };
  readonly links?: string[];
  readonly exclude?: string[];
  readonly vendor?: boolean;
  readonly compilerOptions?: { types?: string[] };
}

/** Reads a JSON file that may have comments. Throws a `Stop` if it is missing or does not parse. */
export function readJson(api: API, path: string): object {
  if (!isFile(path)) throw new Stop(`${shown(path)} does not exist.`);
  const { config, error } = api.readConfigFile(path);
  if (error) throw new Stop(`${shown(path)}: ${error.text}`);
  return config ?? {};
}

export const denoConfigPathIn = (folder: string): string | undefined =>
  DENO_CONFIGS.map((name) => join(folder, name)).find(isFile);

export function denoConfigIn(api: API, folder: string): DenoConfig | undefined {
  const path = denoConfigPathIn(folder);
  return path === undefined ? undefined : { ...readJson(api, path), folder };
}

/** The configs that apply in a folder: the nearest one, and then the root of its workspace if there is one. */
export function denoConfigsFor(api: API, folder: string): DenoConfig[] {
  const configs: DenoConfig[] = [];
  for (const above of foldersUpFrom(folder)) {
    const config = denoConfigIn(api, above);
    if (config && (configs.length === 0 || config.workspace)) configs.push(config);
    if (config?.workspace) break;
  }
  return configs;
}

function optionsOf({ folder, compilerOptions }: DenoConfig): object {
  const types = compilerOptions?.types?.map((name) => (name.startsWith('.') ? resolve(folder, name) : name));
  return { ...compilerOptions, ...(types && { types }) };
}

function excludedBy({ folder, exclude = [], vendor }: DenoConfig): string[] {
  // A tsconfig cannot negate a pattern. The patterns that a negation narrows are dropped, so that no file is missed.
  const kept = exclude.filter((one) => one.startsWith('!')).map((one) => resolve(folder, one.slice(1)));
  return [...exclude.filter((one) => !one.startsWith('!')), ...(vendor ? ['vendor'] : [])]
    .map((pattern) => resolve(folder, pattern))
    .filter((pattern) => !kept.some((path) => path.startsWith(pattern.replace(/\*.*/, ''))));
}

/** The tsconfig that is equivalent to the `deno.json` of a folder. Its imports are resolved in resolver.ts. */
export function denoAsTsconfig(api: API, folder: string): ParsedCommandLine {
  const configs = denoConfigsFor(api, folder).reverse();
  const config = {
    compilerOptions: {
      ...configs.map(optionsOf).reduce((root, member) => ({ ...root, ...member }), {}),
      module: 'preserve',
      moduleResolution: 'bundler',
      target: 'esnext',
      // The compiler does not know the names of Deno's own libraries.
      lib: ['esnext', 'dom'],
      allowImportingTsExtensions: true,
    },
    exclude: ['**/node_modules', ...configs.flatMap(excludedBy)],
  };
  const parsed = api.parseJsonConfigFileContent(config, { configFileName: join(folder, 'deno.json') });
  // Deno infers the types of the JavaScript files that a project imports.
  return { ...parsed, options: { ...parsed.options, allowJs: true } };
}
