// Resolves the imports of a Deno project for the compiler.
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { API, ModuleResolver, ResolveModuleNameCallback } from 'typescript/sync';
import { isFile, isInstalled } from '../files.ts';
import type { Options } from '../options.ts';
import { packageOf } from './import-map.ts';

/** The names under which a mapped import may be found on disk. */
function candidatesFor(target: string): string[] {
  if (isAbsolute(target)) return [declaredTypesOf(target) ?? target];
  if (!/^(?:npm|jsr):/.test(target)) return [target];
  const { name, subpath } = packageOf(target);
  // This is the name that a JSR package has when it is installed with npm.
  const onNpm = target.startsWith('jsr:') ? [`@jsr/${name.slice(1).replace('/', '__')}${subpath}`] : [];
  return [name + subpath, ...onNpm];
}

/** The declaration file that a JavaScript file names for itself. */
function declaredTypesOf(path: string): string | undefined {
  if (!/\.[cm]?jsx?$/.test(path) || !isFile(path)) return undefined;
  const [, types] = /^\/[/*] *@ts-self-types=["']([^"']+)/m.exec(readFileSync(path, 'utf8')) ?? [];
  return types && resolve(dirname(path), types);
}

/** A resolver that maps each import first, and then finds the file as the compiler usually does. */
export function denoResolver(
  api: API,
  options: Options,
  map: (specifier: string, from: string) => string,
): ModuleResolver {
  const usual = api.createModuleResolver(options);
  const resolveModuleName: ResolveModuleNameCallback = (specifier, from, mode, { snapshot }) => {
    const mapped = isInstalled(`${from}/`) ? [] : candidatesFor(map(specifier, resolve(from)));
    for (const name of new Set([...mapped, specifier])) {
      const { resolvedModule } = usual.resolveModuleName(name, from, mode, { snapshot });
      if (resolvedModule) return resolvedModule;
    }
    return undefined;
  };
  return api.createModuleResolver(options, { resolveModuleName });
}
