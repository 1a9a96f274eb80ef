// Finds and loads the transformer that a Jest project would use without us.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The options that Jest passes to a transformer. Jest 29 has `collectCoverage` only outside `config`. */
export interface Run {
  readonly config: { readonly rootDir: string; readonly collectCoverage?: boolean };
  readonly collectCoverage?: boolean;
  readonly instrument: boolean;
}

export interface Output {
  code: string;
  map?: unknown;
}

type Step<T> = (code: string, path: string, run: Run) => T;

export interface Transformer {
  readonly canInstrument?: boolean | undefined;
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
  process?: Step<Output> | undefined;
  processAsync?: Step<Promise<Output>>;
}

type Exported = Transformer & {
  default?: Exported;
  createTransformer?(options: object): Transformer | Promise<Transformer>;
};

/** The file of a transformer, found as Jest finds it: from the project's `rootDir`. */
export function locate(name: string, rootDir: string): string {
  const manifest = join(rootDir, 'package.json');
  try {
    return createRequire(manifest).resolve(name.replace(/^<rootDir>/, () => rootDir));
  } catch (cause) {
    if (name !== 'babel-jest')
      throw new Error(`unplugin-failure: the transformer ${name} is not installed`, { cause });
    // babel-jest is a dependency of Jest, so it may only be resolvable from Jest's own packages.
    return ['jest', 'jest-cli', 'jest-config', name].reduce(
      (from, next) => createRequire(from).resolve(next),
      manifest,
    );
  }
}

function create(loaded: Exported, options: object): Transformer | Promise<Transformer> {
  const exported = loaded.default?.default ?? loaded.default ?? loaded;
  return exported.createTransformer?.(options) ?? exported;
}

export const load = async (file: string, options: object): Promise<Transformer> =>
  create((await import(pathToFileURL(file).href)) as Exported, options);

/**
 * Loads a transformer without waiting. Jest reveals `rootDir` only when it asks for a file, and for CommonJS that
 * request is synchronous.
 */
export function loadSync(file: string, options: object): Transformer {
  const transformer = create(createRequire(file)(file) as Exported, options);
  if (!('then' in transformer)) return transformer;
  throw new Error(
    `unplugin-failure: the transformer ${file} is created asynchronously. Set the transformer option to its absolute path.`,
  );
}

/** Whether a transformer is ts-jest's, or extends it as jest-preset-angular's does. Those check the types of their input. */
export function checksTypes(transformer: object | null): boolean {
  if (!transformer) return false;
  return (
    transformer.constructor?.name === 'TsJestTransformer' ||
    checksTypes(Object.getPrototypeOf(transformer) as object | null)
  );
}
