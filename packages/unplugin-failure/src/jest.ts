import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  checksTypes,
  load,
  loadSync,
  locate,
  type Output,
  type Run,
  type Transformer,
} from './hosts/jest-transformer.ts';
import { normalize, withInlineMap } from './input/maps.ts';
import type { Options as StepOptions } from './options.ts';
import { Project } from './project.ts';

/** The plugin options, plus the Jest transformer to run together with the compile step. */
export interface Options extends StepOptions {
  /** Your existing transformer, written as in Jest's `transform` option. Defaults to `'babel-jest'`. */
  readonly transformer?: string | readonly [name: string, options: object] | undefined;
}

/**
 * Loads the inner transformer ahead of time from the working directory, which is usually Jest's `rootDir` too. Only
 * here can an ES module be awaited.
 */
async function preload(name: string, options: object): Promise<Map<string, Transformer>> {
  let file;
  try {
    file = locate(name, process.cwd());
  } catch {
    return new Map(); // It may still be found from `rootDir`.
  }
  return new Map([[file, await load(file, options)]]);
}

async function createTransformer({
  transformer = 'babel-jest',
  ...options
}: Options = {}): Promise<Transformer> {
  const project = new Project(options);
  const [name, transformerConfig] = typeof transformer === 'string' ? [transformer, {}] : transformer;
  const manifest = readFileSync(new URL('../package.json', import.meta.url));
  const preloaded = await preload(name, transformerConfig);
  let inner: Transformer | undefined;

  function innerFor({ config }: Run): Transformer {
    if (inner) return inner;
    const file = locate(name, config.rootDir);
    return (inner = preloaded.get(file) ?? loadSync(file, transformerConfig));
  }
  const forInner = (run: Run) => ({ ...run, transformerConfig });

  function compile({ code, map }: Output, path: string, run: Run): Output | undefined {
    project.root = run.config.rootDir;
    const isCovered = run.instrument || run.collectCoverage === true || run.config.collectCoverage === true;
    const compiled =
      project.includes(path) && project.compile(code, path, { isCovered, map: normalize(map, path) });
    return compiled ? { code: withInlineMap(compiled, path) } : undefined;
  }
  // A transformer that checks types must see the author's code, so it goes first. Any other goes second.
  const before = (code: string, path: string, run: Run) =>
    (checksTypes(innerFor(run)) ? undefined : compile({ code }, path, run)?.code) ?? code;
  const after = (output: Output, path: string, run: Run) =>
    (checksTypes(innerFor(run)) ? compile(output, path, run) : undefined) ?? output;

  function cacheKey(code: string, path: string, run: Run, innerKey = ''): string {
    const settings = JSON.stringify([options, transformer, run], (_, value: unknown) =>
      value instanceof RegExp ? String(value) : value,
    );
    const parts = [manifest, settings, path, code, innerKey];
    return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha1')).digest('hex');
  }

  function processSync(code: string, path: string, run: Run): Output {
    const output = innerFor(run).process?.(before(code, path, run), path, forInner(run));
    if (!output)
      throw new Error(
        `unplugin-failure: the transformer ${name} only supports processAsync. Set the transformer option to its absolute path.`,
      );
    return after(output, path, run);
  }

  return {
    // Jest reads this after it has had a file transformed.
    get canInstrument() {
      return inner?.canInstrument;
    },
    getCacheKey: (code, path, run) =>
      cacheKey(code, path, run, innerFor(run).getCacheKey?.(code, path, forInner(run))),
    async getCacheKeyAsync(code, path, run) {
      const own = innerFor(run);
      const key =
        own.getCacheKeyAsync?.(code, path, forInner(run)) ?? own.getCacheKey?.(code, path, forInner(run));
      return cacheKey(code, path, run, await key);
    },
    // Jest waits for a transformer only if it has no `process`.
    get process() {
      const known = inner ?? [...preloaded.values()][0];
      return known && !known.process ? undefined : processSync;
    },
    async processAsync(code, path, run) {
      const own = innerFor(run);
      const step = (own.processAsync ?? own.process)?.bind(own);
      if (!step)
        throw new Error(`unplugin-failure: the transformer ${name} has neither process nor processAsync`);
      return after(await step(before(code, path, run), path, forInner(run)), path, run);
    },
  };
}

/** A Jest transformer that records return traces and compiles `yield*`, and also runs your existing transformer. */
const transformer: { createTransformer(options?: Options): Promise<object> } = { createTransformer };
export default transformer;
