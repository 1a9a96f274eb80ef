// Translates the options of TypeScript 5.4 to 6 that would make TypeScript 7 see `any` where they saw a type.
import { dirname, resolve } from 'node:path';
import {
  JsxEmit,
  ModuleKind,
  ModuleResolutionKind,
  type ParsedCommandLine,
  ScriptTarget,
} from 'typescript/sync';
import { isFolder } from './files.ts';

export type Options = ParsedCommandLine['options'] & { baseUrl?: string; pathsBasePath?: string };

/** The compiler still reads `baseUrl`, and then ignores it. `paths` can say the same. */
function pathsOf(options: Options): Options['paths'] {
  const { baseUrl, paths = {} } = options;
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
    // A referenced project is read from its source, so it need not be built.
    disableSourceOfProjectReferenceRedirect: false,
    // Without this option, the compiler does not load an imported `.tsx` file.
    jsx: options.jsx ?? JsxEmit.Preserve,
    target: Math.max(target, ScriptTarget.ES2015),
    ...(isDropped && { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler }),
  };
}

/** The paths that `paths` and `baseUrl` turn a specifier into. The pattern `*` is left out, since it matches any package. */
export function aliasTargetsOf(specifier: string, { paths = {}, baseUrl, pathsBasePath }: Options): string[] {
  const base = baseUrl ?? pathsBasePath ?? '.';
  const aliased = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    const matches =
      suffix === undefined
        ? specifier === prefix
        : specifier.startsWith(prefix) && specifier.endsWith(suffix);
    if (!matches || pattern === '*') return [];
    const star = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
    return targets.map((target) =>
      resolve(
        base,
        target.replace('*', () => star),
      ),
    );
  });
  // `lib/db` is the project's own file if there is a folder `lib` in `baseUrl`.
  const isUnderBase = baseUrl && specifier.includes('/') && isFolder(resolve(baseUrl, dirname(specifier)));
  return isUnderBase ? [...aliased, resolve(baseUrl, specifier)] : aliased;
}
