/** Globs, from the project's root or absolute, and regular expressions for the absolute path. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

/** What to compile, and how. Every option may be left out. */
export interface Options {
  /** Which JavaScript, TypeScript, Vue and Svelte files to compile. By default, all. */
  readonly include?: Patterns | undefined;
  /** Which to leave alone. By default, those in `node_modules`. */
  readonly exclude?: Patterns | undefined;
  /** Further modules that re-export our functions: as imports spell them, or as paths from the root. */
  readonly sources?: readonly string[] | undefined;
  /** Whether to record return traces. On by default. */
  readonly trace?: boolean | undefined;
  /** Whether to fail the build where a body has to stay a generator, or a file cannot be compiled. */
  readonly strict?: boolean | undefined;
}

const isText = (value: unknown) => typeof value === 'string';
const isPatterns = (value: unknown) => [value].flat().every((one) => isText(one) || one instanceof RegExp);
const isBoolean = (value: unknown) => typeof value === 'boolean';

const EXPECTED = new Map<string, [(value: unknown) => boolean, string]>([
  ['include', [isPatterns, 'a glob, a RegExp or a list of them']],
  ['exclude', [isPatterns, 'a glob, a RegExp or a list of them']],
  ['sources', [(value) => Array.isArray(value) && value.every(isText), 'a list of module names']],
  ['trace', [isBoolean, 'true or false']],
  ['strict', [isBoolean, 'true or false']],
]);

/** Throws for a mistyped option, which would otherwise switch a check off in silence. */
export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    const [accepts, expected] = EXPECTED.get(name) ?? [];
    if (!accepts)
      throw new TypeError(`unplugin-failure has no option ${name}: use ${[...EXPECTED.keys()].join(', ')}`);
    if (value !== undefined && !accepts(value))
      throw new TypeError(`unplugin-failure: ${name} must be ${expected}`);
  }
}
