import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { compile } from './compile/compile.ts';
import { type Compiled, compose, isUrl, mapInComment, type SourceMap } from './input/maps.ts';
import { COMPONENT, languageOf, Refusal, scriptsOf, Unparsed } from './input/parse.ts';
import { Source } from './input/source.ts';
import { Written } from './input/written.ts';
import { checkOptions, type Options, type Patterns } from './options.ts';
import { certainSpecifiersIn, isOwnPackage, runtimeFor, specifiersIn } from './specifiers.ts';

export const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;
const DEPENDENCY = /\/node_modules\//;
/** Our own packages, which are outside `node_modules` when they are linked. */
const OWN_BUILD = /\/failure(?:-(?:core|node|web|compat)\/dist|\/dist\/(?:core|node|web|compat))\/\w+\.c?js$/;

const withSlashes = (path: string) => path.replaceAll(sep, '/');
const withoutEnding = (path: string) => path.replace(SCRIPT, '').replace(/[\\/]index$/, '');

/** What the bundler, test runner or module loader knows about a file. */
export interface Host {
  /** Reports a warning. Defaults to `console.warn`. */
  readonly warn?: (message: string) => void;
  /** The source map from earlier transforms, which ours must be composed with. */
  readonly map?: SourceMap | undefined;
  /** Returns the source map from earlier transforms, in a host that composes maps itself. */
  readonly chainedMap?: () => SourceMap | undefined;
  readonly isModule?: boolean | undefined;
  /** Whether coverage is being measured. Compiling `yield*` would add branches to the report. */
  readonly isCovered?: boolean;
  /** A file name whose extension identifies the language, for when the path's extension does not. */
  readonly readAs?: string | undefined;
}

/** The options, applied to the files under one root. */
export class Project {
  /** A bundler that has a root of its own sets this. */
  root = process.cwd();
  private readonly options: Options;
  private readonly warned = new Set<string>();

  constructor(options: Options = {}) {
    checkOptions(options);
    this.options = options;
  }

  private matches(patterns: Patterns, path: string): boolean {
    return [patterns].flat().some((pattern) => {
      if (pattern instanceof RegExp) return withSlashes(path).search(pattern) >= 0;
      const subject = isAbsolute(pattern) ? path : relative(this.root, path);
      return picomatch.isMatch(withSlashes(subject), pattern, { dot: true });
    });
  }

  includes(path: string): boolean {
    const { include, exclude = DEPENDENCY } = this.options;
    if (
      !(SCRIPT.test(path) || COMPONENT.test(path)) ||
      path.startsWith('\0') ||
      this.matches(OWN_BUILD, path)
    )
      return false;
    return (!include || this.matches(include, path)) && !this.matches(exclude, path);
  }

  /** Whether `specifier`, imported by the file at `path`, provides the library's functions or types. */
  isOurs(specifier: string, path: string): boolean {
    if (isOwnPackage(specifier)) return true;
    const target = specifier.startsWith('.') && withoutEnding(resolve(dirname(path), specifier));
    const { sources = [] } = this.options;
    return sources.some(
      (source) => source === specifier || withoutEnding(resolve(this.root, source)) === target,
    );
  }

  /** The library imports in a text, found without parsing it. */
  importsIn(text: string, path: string): string[] {
    return specifiersIn(text).filter((specifier) => this.isOurs(specifier, path));
  }

  fileOf(path: string): string {
    return isUrl(path) ? path : withSlashes(relative(this.root, path));
  }

  /** Warns once that a file which uses the library was not compiled. With `strict`, throws instead. */
  refuse(where: string, reason: string, { warn = console.warn }: Host = {}): void {
    const message = `${where}: unplugin-failure did not compile this file, because ${reason}`;
    if (this.options.strict) throw new Error(message);
    if (!this.warned.has(message)) warn(message);
    this.warned.add(message);
  }

  /** Returns the compiled file, or `undefined` if it is unchanged. */
  compile(text: string, path: string, host: Host = {}): Compiled | undefined {
    const { trace = true, strict = false } = this.options;
    const imports = this.importsIn(text, path);
    const commented = mapInComment(text, path);
    const mayHaveLostTypes = commented ?? host.map ?? /\.[cm]?tsx?$/.test(path);
    if (imports.length === 0 && !(trace && mayHaveLostTypes)) return undefined;

    const source = new Source(commented && !host.chainedMap ? commented.code : text);
    const earlier = host.map ?? commented?.map;
    const written = new Written(source, path, earlier, host.chainedMap);
    const { original } = written;
    const removed = original
      ? certainSpecifiersIn(original.source.text).filter((one) => this.isOurs(one, original.path))
      : [];
    if (imports.length === 0 && removed.length === 0) return undefined;

    const locate = (offset: number): [string, number, number] => {
      const { path, line, column } = written.locate(offset);
      return [this.fileOf(path), line, column + 1];
    };
    const script = (COMPONENT.test(path) && scriptsOf(source.text)) || {
      text: source.text,
      language: languageOf(host.readAs ?? path),
    };
    const isModule =
      host.isModule ?? (/\.c[jt]s$/.test(path) ? false : COMPONENT.test(path) || /\.m[jt]s$/.test(path));
    let outcome;
    try {
      outcome = compile(
        { path, source, written, script, isModule },
        {
          trace,
          lowers: !host.isCovered,
          removed,
          locate,
          isOurs: (specifier) => this.isOurs(specifier, path),
          runtimeFor(specifiers) {
            const runtime = runtimeFor(specifiers, path);
            if (!runtime)
              throw new Refusal(
                'failure-core cannot be resolved from it. Add failure-core to the dependencies of its package.',
                0,
              );
            return runtime;
          },
        },
      );
    } catch (error) {
      // The program also works uncompiled, so an error here becomes a warning, and only if the file uses the library.
      const usesUs =
        !(error instanceof Unparsed) || certainSpecifiersIn(text).some((one) => this.isOurs(one, path));
      const where = error instanceof Refusal ? locate(error.offset).join(':') : this.fileOf(path);
      if (usesUs)
        this.refuse(
          where,
          error instanceof Refusal ? error.message : `of an internal error: ${String(error)}`,
          host,
        );
      return undefined;
    }

    const { compiled, obstacles } = outcome;
    if (strict && obstacles.length) {
      const lines = obstacles.map(
        ({ node, reason }) =>
          `${locate(node.range[0]).join(':')}: unplugin-failure cannot compile this generator, because ${reason}`,
      );
      throw new Error(lines.join('\n'));
    }
    return compiled && earlier && !host.chainedMap
      ? { ...compiled, map: compose(compiled.map, earlier) }
      : compiled;
  }
}
