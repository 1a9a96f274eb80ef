// Which imports are ours, and where the helpers for them are.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** Deno may spell a package as `npm:name@version`. */
const OWN =
  /^((?:npm:)?failure(-(?:core|node|web|compat))?(?:@[^/]+)?)(?:\/(?:core|node|web|compat))?(?:\/response)?$/;
const SPECIFIER = /\b(?:from|import\s*\(|require\s*\()\s*(['"])([^'"\n]+)\1/g;
const STATEMENT = /^\s*(?:import\b[^;'"]*|(?:const|let|var)\b[^;'"]*\brequire\s*\(\s*)(['"])([^'"\n]+)\1/gm;
export const PACKAGES = ['failure-core', 'failure', 'failure-node', 'failure-web', 'failure-compat'];

export const isOwnPackage = (specifier: string): boolean => OWN.test(specifier);

/** What a text seems to import. It is not parsed, so this may include what a comment or a string says. */
export const specifiersIn = (text: string): string[] =>
  Array.from(text.matchAll(SPECIFIER), (match) => match[2] ?? '');

/** The same, but only from statements that start a line outside comments and templates. */
export const certainSpecifiersIn = (text: string): string[] =>
  Array.from(text.replace(/\/\*[^]*?\*\/|`[^`]*`/g, '').matchAll(STATEMENT), (match) => match[2] ?? '');

/** The folder in which a package is found from another folder, if it is. */
export function installedAt(name: string, folder: string): string | undefined {
  const here = resolve(folder, 'node_modules', name);
  if (existsSync(here)) return here;
  const parent = resolve(folder, '..');
  return parent === resolve(folder) ? undefined : installedAt(name, parent);
}

/**
 * The module of helpers for a file. Under pnpm it can import only what its package depends on, so each of our packages
 * has one. `undefined` if the file gets us from a package of the user's, and has none of ours within reach.
 */
export function runtimeFor(specifiers: string[], path: string): string | undefined {
  const named = specifiers.flatMap((specifier) => OWN.exec(specifier)?.[1] ?? []);
  const isHere = (name: string) => installedAt(name, dirname(path)) !== undefined;
  const chosen = named.find((name) => name.includes('failure-core')) ?? named[0] ?? PACKAGES.find(isHere);
  if (chosen) return `${chosen}/compiled`;
  const isFromPackage = specifiers.some((specifier) => !specifier.startsWith('.') && isHere(specifier));
  // With no `node_modules` to ask, as under Deno, the core is the best guess.
  return isFromPackage ? undefined : 'failure-core/compiled';
}
