/**
 * One or more globs (absolute, or relative to the project root) or regular expressions (tested on the absolute path).
 */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

/** Controls which files are compiled and how. All options are optional. */
export interface Options {
  /** The JavaScript, TypeScript, Vue and Svelte files to compile. Defaults to all of them. */
  readonly include?: Patterns | undefined;
  /** The files to skip. Setting this replaces the default, which is everything in `node_modules`. */
  readonly exclude?: Patterns | undefined;
  /**
   * Your own modules that re-export the library's functions, as import specifiers or paths relative to the project
   * root.
   */
  readonly sources?: readonly string[] | undefined;
  /** Whether to record return traces. Defaults to `true`. */
  readonly trace?: boolean | undefined;
  /** Whether to fail the build when a file or a generator cannot be compiled. Defaults to `false`. */
  readonly strict?: boolean | undefined;
}

const isText = (value: unknown) => typeof value === 'string';
const isPatterns = (value: unknown) => [value].flat().every((one) => isText(one) || one instanceof RegExp);
const isBoolean = (value: unknown) => typeof value === 'boolean';

const EXPECTED = new Map<string, [(value: unknown) => boolean, string]>([
  ['include', [isPatterns, 'a glob, a RegExp or an array of those']],
  ['exclude', [isPatterns, 'a glob, a RegExp or an array of those']],
  ['sources', [(value) => Array.isArray(value) && value.every(isText), 'an array of module names']],
  ['trace', [isBoolean, 'true or false']],
  ['strict', [isBoolean, 'true or false']],
]);

/** Throws for an unknown or invalid option. Otherwise a typo such as `stirct` would silently disable a check. */
export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    const [accepts, expected] = EXPECTED.get(name) ?? [];
    if (!accepts)
      throw new TypeError(
        `unplugin-failure: unknown option ${name}. The options are ${[...EXPECTED.keys()].join(', ')}`,
      );
    if (value !== undefined && !accepts(value))
      throw new TypeError(`unplugin-failure: the option ${name} must be ${expected}`);
  }
}
