// Recognises imports of the library, and chooses the module from which compiled code imports its helpers.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** Deno may spell a package as `npm:name@version`. */
const OWN =
  /^((?:npm:)?failure(-(?:core|node|web|compat))?(?:@[^/]+)?)(?:\/(?:core|node|web|compat))?(?:\/response)?$/;
const SPECIFIER = /\b(?:from|import\s*\(|require\s*\()\s*(['"])([^'"\n]+)\1/g;
const STATEMENT = /^\s*(?:import\b[^;'"]*|(?:const|let|var)\b[^;'"]*\brequire\s*\(\s*)(['"])([^'"\n]+)\1/gm;
export const PACKAGES = ['failure-core', 'failure', 'failure-node', 'failure-web', 'failure-compat'];

export const isOwnPackage = (specifier: string): boolean => OWN.test(specifier);

/** The import specifiers in a text. The text is not parsed, so matches in comments and strings are included. */
export const specifiersIn = (text: string): string[] =>
  Array.from(text.matchAll(SPECIFIER), (match) => match[2] ?? '');

/** Like `specifiersIn`, but only for statements that start a line, outside comments and template literals. */
export const certainSpecifiersIn = (text: string): string[] =>
  Array.from(text.replace(/\/\*[^]*?\*\/|`[^`]*`/g, '').matchAll(STATEMENT), (match) => match[2] ?? '');

/** Returns the path of a package in the nearest `node_modules` at or above `folder`, if it is installed. */
export function installedAt(name: string, folder: string): string | undefined {
  const here = resolve(folder, 'node_modules', name);
  if (existsSync(here)) return here;
  const parent = resolve(folder, '..');
  return parent === resolve(folder) ? undefined : installedAt(name, parent);
}

/**
 * Returns the module from which a file imports its helpers. Under pnpm a file can import only its package's direct
 * dependencies, so each of our packages has a `/compiled` entry. Returns `undefined` if the file uses the library
 * through another package and cannot resolve any of ours.
 */
export function runtimeFor(specifiers: string[], path: string): string | undefined {
  const named = specifiers.flatMap((specifier) => OWN.exec(specifier)?.[1] ?? []);
  const isHere = (name: string) => installedAt(name, dirname(path)) !== undefined;
  const chosen = named.find((name) => name.includes('failure-core')) ?? named[0] ?? PACKAGES.find(isHere);
  if (chosen) return `${chosen}/compiled`;
  const isFromPackage = specifiers.some((specifier) => !specifier.startsWith('.') && isHere(specifier));
  // Without a `node_modules` folder, as on Deno, the core is the best guess.
  return isFromPackage ? undefined : 'failure-core/compiled';
}
