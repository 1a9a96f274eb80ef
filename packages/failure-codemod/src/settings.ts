// Reads a tsconfig as its project's own compiler would. The codemod runs on TypeScript 5.9, and the project may use 6
// or 7.
import { createRequire } from 'node:module';
import ts from 'typescript';

/** A target or library that only a newer compiler knows. `esnext` has all of it that 5.9 can have. */
const NEWER_EDITION = /"es20(?:2[5-9]|[3-9]\d)(?:\.[\w.]+)?"/gi;

/** Whether the project has TypeScript 6 or later. With none installed, it is taken to have the newest. */
function hasNewCompiler(path: string): boolean {
  try {
    return parseInt((createRequire(path)('typescript/package.json') as { version: string }).version) >= 6;
  } catch {
    return true;
  }
}

function fillInDefaults(options: ts.CompilerOptions, isNew: boolean): void {
  // The old defaults of these are ES5 and a resolution that finds no package, with which no result would be seen.
  options.target ??= ts.ScriptTarget.ESNext;
  if (!options.moduleResolution) options.module ??= ts.ModuleKind.ESNext;
  const impliesResolution =
    (options.module ?? 0) >= ts.ModuleKind.Node16 || (options.module === ts.ModuleKind.CommonJS && !isNew);
  if (!impliesResolution) options.moduleResolution ??= ts.ModuleResolutionKind.Bundler;
  if (!isNew) return;
  options.strict ??= true;
  options.esModuleInterop ??= true;
  // This is the new spelling of what 5.9 does when `types` is left out.
  if (options.types?.includes('*')) delete options.types;
}

/** A tsconfig with all that it extends, or why it cannot be read. */
export function readConfig(path: string): ts.ParsedCommandLine | ts.Diagnostic | undefined {
  let fatal: ts.Diagnostic | undefined;
  let namesNewerEdition = false;
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: (name) =>
      ts.sys.readFile(name)?.replace(NEWER_EDITION, () => {
        namesNewerEdition = true;
        return '"esnext"';
      }),
    onUnRecoverableConfigFileDiagnostic: (error) => (fatal = error),
  });
  if (config) fillInDefaults(config.options, namesNewerEdition || hasNewCompiler(path));
  return config ?? fatal;
}
