// Decides what an import without types means. One of ours or of the project's own can hide results, so the file cannot be
// checked. For a third-party package or an asset, a warning is enough.
import { readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { packageOf } from './deno/import-map.ts';
import { foldersUpFrom, isFile, isFolder, isInstalled, isScript, realPathOf } from './files.ts';
import type { Compiled } from './program.ts';

/** One of our packages, by its name on npm, JSR or a CDN, or as the repository's root when that is installed from git. */
const OURS =
  /^(?:npm:\/?|jsr:\/?@[^/]+\/|https?:\/\/[^/]+\/(?:npm\/)?)?failure(?:-(?:core|node|web|compat))?(?:$|[/@?])/;

const DENO_ADVICE =
  'The compiler cannot read Deno\'s cache. Set "nodeModulesDir": "auto" in deno.json, and run: deno install';

export const isOurs = (specifier: string): boolean => OURS.test(specifier);

/** Whether a package is declared with the `workspace:` or `link:` protocol in the `package.json` of a folder. */
function isDeclaredLocal(name: string, folder: string): boolean {
  const manifest = join(folder, 'package.json');
  const text = isFile(manifest) ? readFileSync(manifest, 'utf8').replace(/\s/g, '') : '';
  return ['workspace', 'link'].some((protocol) => text.includes(`"${name}":"${protocol}:`));
}

/** Whether a specifier names another package of the same workspace. */
function isSibling(specifier: string, from: string): boolean {
  const { name } = packageOf(specifier);
  return foldersUpFrom(from).some((folder) => {
    const installed = join(folder, 'node_modules', name);
    return isFolder(installed) ? !isInstalled(realPathOf(installed)) : isDeclaredLocal(name, folder);
  });
}

/** Whether a specifier names a file that a bundler loads, such as a stylesheet, an image or a component. */
const isAsset = (specifier: string) =>
  /\?|\.(?:css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|woff2?|json|wasm|html|mdx?|txt|vue|svelte|astro)$/.test(
    specifier,
  );

export interface UntypedImport {
  readonly specifier: string;
  /** The folder of the file that imports it. */
  readonly from: string;
  /** Whether the compiler found a file for it, such as JavaScript that has no declarations. */
  readonly isResolved: boolean;
}

/** Says why an import prevents a check, or returns `undefined` if it does not. */
export function obstacleIn(
  { specifier, from, isResolved }: UntypedImport,
  { targetsOf, isDeno }: Compiled,
): string | undefined {
  const targets = targetsOf(specifier, from);
  const paths = targets.filter((target) => isAbsolute(target) && !isInstalled(target));
  const missing = `It imports ${specifier}, whose types cannot be found.`;
  if ([specifier, ...targets].some(isOurs))
    return `${missing} ${isDeno ? DENO_ADVICE : "Install the project's dependencies first."}`;
  if (isResolved || isAsset(specifier) || paths.some((path) => isFile(path) && !isScript(path)))
    return undefined;
  if (paths.length > 0 || specifier.startsWith('#')) return `${missing} Fix the path, or generate the file.`;
  if (isSibling(specifier, from))
    return `${missing} Install and build that package, or add it to "references".`;
  return undefined;
}
