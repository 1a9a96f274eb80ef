// Translates the options of TypeScript 5.4 to 6 that would make TypeScript 7 see `any` where they saw a type.
import { resolve } from 'node:path';
import { ModuleKind, ModuleResolutionKind, type ParsedCommandLine, ScriptTarget } from 'typescript/sync';

type Options = ParsedCommandLine['options'];

/** The compiler still reads `baseUrl`, and then ignores it. `paths` can say the same. */
function pathsOf(options: Options): Options['paths'] {
  const { baseUrl, paths = {} } = options as Options & { baseUrl?: string };
  if (baseUrl === undefined) return options.paths;
  // A name that matches a pattern, and is not found by it, is still looked for under `baseUrl`.
  const entries = Object.entries({ '*': [], ...paths }).map(([pattern, targets]) => [
    pattern,
    [...targets, pattern].map((target) => resolve(baseUrl, target)),
  ]);
  return Object.fromEntries(entries) as Options['paths'];
}

export function translate(options: Options): Options {
  const { moduleResolution, module, target = ScriptTarget.ESNext } = options;
  const isNode = module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  const isDropped = moduleResolution === undefined ? !isNode : moduleResolution < ModuleResolutionKind.Node16;
  return {
    ...options,
    paths: pathsOf(options),
    // Before TypeScript 6, every package under `@types` was included.
    types: options.types ?? ['*'],
    target: Math.max(target, ScriptTarget.ES2015),
    ...(isDropped && { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler }),
  };
}
