import { dirname, resolve } from 'node:path';
import type { API, ParsedCommandLine } from 'typescript/sync';

interface DenoConfig {
  imports?: Record<string, unknown>;
  exclude?: string[];
  compilerOptions?: object;
}

/** What to do when one of our packages does not resolve in a Deno project. */
export const DENO_ADVICE = `The compiler reads packages from node_modules, and not from Deno's cache. List ours under "imports" in
deno.json, import them by those names, set "nodeModulesDir": "auto", and run: deno install`;

/** The entry of `paths` for one of an import map, if that leads to a file or a folder. */
function pathsFor(name: string, target: unknown, folder: string): [string, string[]][] {
  if (typeof target !== 'string' || !/^\.{0,2}\//.test(target)) return [];
  if (name.endsWith('/')) return [[`${name}*`, [resolve(folder, target, '*')]]];
  return [[name, [resolve(folder, target)]]];
}

/** The tsconfig that a `deno.json` amounts to. */
export function readDenoConfig(api: API, path: string): ParsedCommandLine {
  const folder = dirname(path);
  const {
    imports = {},
    exclude = [],
    compilerOptions,
  } = (api.readConfigFile(path).config ?? {}) as DenoConfig;
  const paths = Object.entries(imports).flatMap(([name, target]) => pathsFor(name, target, folder));
  const config = {
    compilerOptions: {
      ...compilerOptions,
      module: 'preserve',
      target: 'esnext',
      // The names of Deno's own libraries mean nothing to the compiler.
      lib: ['esnext', 'dom'],
      allowImportingTsExtensions: true,
      paths: Object.fromEntries(paths),
    },
    exclude: ['**/node_modules', ...exclude],
  };
  return api.parseJsonConfigFileContent(config, { configDirectory: folder });
}
