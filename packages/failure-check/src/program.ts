// Builds the compiler's program for a project, with the types that the project's own compiler would see.
import { dirname, isAbsolute, join } from 'node:path';
import type { API, Program } from 'typescript/sync';
import { denoConfigPathIn } from './deno/config.ts';
import { importMapper } from './deno/import-map.ts';
import { denoResolver } from './deno/resolver.ts';
import { aliasTargetsOf, translate } from './options.ts';
import type { Project } from './projects.ts';

export interface Compiled {
  readonly program: Program;
  readonly isDeno: boolean;
  /** The files that `compilerOptions.types` names. */
  readonly typeFiles: string[];
  /** The entries of `compilerOptions.types` that were not found. */
  readonly missingTypes: string[];
  /** The absolute paths or package specifiers that the project's aliases turn an import into. */
  readonly targetsOf: (specifier: string, from: string) => string[];
}

export const isPath = (specifier: string): boolean =>
  /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);

/** Throws a `Stop` if a Deno project's workspace or import map cannot be read. */
export function compile(api: API, { path, config }: Project): Compiled {
  const folder = dirname(path);
  const { types = [], ...options } = translate(config.options);

  // A program that is created through the API looks for `types` from the current folder, so they are resolved here.
  const resolver = api.createModuleResolver(options);
  const typeFiles: string[] = [];
  const missingTypes: string[] = [];
  for (const name of types.filter((one) => one !== '*')) {
    const found = resolver.resolveTypeReferenceDirective(name, path).resolvedTypeReferenceDirective;
    if (found?.resolvedFileName) typeFiles.push(found.resolvedFileName);
    else missingTypes.push(name);
  }
  resolver.dispose();

  const map = denoConfigPathIn(folder) ? importMapper(api, folder) : undefined;
  const program = api.createProgram(
    [...config.fileNames, ...typeFiles],
    { ...options, types: types.filter((one) => one === '*') },
    { projectReferences: config.projectReferences, moduleResolver: map && denoResolver(api, options, map) },
  );
  const targetsOf = (specifier: string, from: string) => {
    const target = map?.(specifier, from) ?? specifier;
    if (isPath(target)) return [isAbsolute(target) ? target : join(from, target)];
    return [target, ...aliasTargetsOf(target, config.options)];
  };
  return { program, isDeno: map !== undefined, typeFiles, missingTypes, targetsOf };
}
