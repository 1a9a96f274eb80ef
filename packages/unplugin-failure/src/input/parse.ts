import type { TSESTree } from '@typescript-eslint/types';
import { parseSync } from 'oxc-parser';

export type Language = 'ts' | 'tsx' | 'jsx';

export const COMPONENT = /\.(?:vue|svelte)$/;
const SCRIPT_BLOCK =
  /<!--[^]*?-->|(?<=^|>|\uFEFF)[ \t]*<script((?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?)>([^]*?)<\/script>/dgm;

/** The reason why a file cannot be compiled. */
export class Refusal extends Error {
  readonly offset: number;

  constructor(reason: string, offset: number) {
    super(reason);
    this.offset = offset;
  }
}

/** A file could not be parsed, so it is not even certain that it imports the library. */
export class Unparsed extends Refusal {}

export const languageOf = (path: string): Language =>
  /\.[cm]?ts$/.test(path) ? 'ts' : path.endsWith('.tsx') ? 'tsx' : 'jsx';

const blank = (text: string) => text.replace(/[^\r\n]/g, ' ');

/** Extracts the scripts of a Vue or Svelte file, replacing everything else with spaces to preserve offsets. */
export function scriptsOf(text: string): { text: string; language: Language } | undefined {
  let scripts = '';
  let language: Language = 'jsx';
  for (const { 1: attributes = '', 2: script, indices } of text.matchAll(SCRIPT_BLOCK)) {
    // A script in `<svelte:head>` belongs to the page, not to the module.
    const start = indices?.[2]?.[0] ?? 0;
    const isInHead = text.lastIndexOf('<svelte:head', start) > text.lastIndexOf('</svelte:head', start);
    if (script === undefined || isInHead || /\btype=["'](?!module|text\/\w+script)/.test(attributes))
      continue;
    scripts += blank(text.slice(scripts.length, start)) + script;
    language = (/\blang=["']?(tsx?)/.exec(attributes)?.[1] as Language | undefined) ?? language;
  }
  return scripts ? { text: scripts, language } : undefined;
}

/** The tree of a module or a CommonJS script, in the form of typescript-eslint. */
export function parse(text: string, lang: Language): TSESTree.Program {
  const parseAs = (sourceType: 'unambiguous' | 'commonjs') =>
    parseSync(`file.${lang}`, text, { lang, sourceType, astType: 'ts', range: true, preserveParens: false });
  const first = parseAs('unambiguous');
  const { program, errors } =
    first.errors.length && !first.module.hasModuleSyntax ? parseAs('commonjs') : first;
  const [error] = errors;
  if (error) throw new Unparsed(`it could not be parsed: ${error.message}`, error.labels[0]?.start ?? 0);
  return program as unknown as TSESTree.Program;
}
