import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { compile, type Compiled } from './compile/compile.ts';
import { checkOptions, type Options, type Patterns } from './options.ts';

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;
const DEPENDENCY = /\/node_modules\//;
/** Our own packages, which are outside `node_modules` when they are linked. */
const OWN_BUILD = /\/failure(?:-(?:core|node|web|compat)\/dist|\/dist\/(?:core|node|web|compat))\/\w+\.c?js$/;
const OWN_NAME = /^failure(?:-(?:core|node|web)|(?:\/(?:core|node|web))?)$/;

const withSlashes = (path: string) => path.replaceAll(sep, '/');
const withoutEnding = (path: string) => path.replace(SCRIPT, '').replace(/[\\/]index$/, '');

function isInstalled(name: string, folder: string): boolean {
  const parent = dirname(folder);
  return existsSync(join(folder, 'node_modules', name)) || (parent !== folder && isInstalled(name, parent));
}

/** The options, applied to the files under one root. */
export class Project {
  /** A bundler that has a root of its own sets this. */
  root = process.cwd();
  private readonly options: Options;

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
    const { include = SCRIPT, exclude = DEPENDENCY } = this.options;
    if (!SCRIPT.test(path) || path.startsWith('\0') || this.matches(OWN_BUILD, path)) return false;
    return this.matches(include, path) && !this.matches(exclude, path);
  }

  /** Where compiled code gets its helpers, if `specifier` in the file at `path` gives our functions. */
  private runtimeFor(specifier: string, path: string): string | undefined {
    if (OWN_NAME.test(specifier))
      return specifier.includes('-') ? 'failure-core/compiled' : 'failure/compiled';
    const target = specifier.startsWith('.') && withoutEnding(resolve(dirname(path), specifier));
    const isSource = this.options.sources?.some(
      (source) => source === specifier || withoutEnding(resolve(this.root, source)) === target,
    );
    if (!isSource) return undefined;
    const isFromGit = !isInstalled('failure-core', dirname(path)) && isInstalled('failure', dirname(path));
    return isFromGit ? 'failure/compiled' : 'failure-core/compiled';
  }

  /** The compiled form of a file, or `undefined` if it has nothing of ours. */
  compile(code: string, path: string): Compiled | undefined {
    const { sources = [], trace = true, strict = false } = this.options;
    if (sources.length === 0 && !/['"]failure[-/'"]/.test(code)) return undefined;
    const file = withSlashes(relative(this.root, path));
    return compile(code, {
      path,
      file,
      trace,
      strict,
      runtimeFor: (specifier) => this.runtimeFor(specifier, path),
    });
  }
}
