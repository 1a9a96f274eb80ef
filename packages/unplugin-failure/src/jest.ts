import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Compiled, normalize, withInlineMap } from './input/maps.ts';
import type { Options as StepOptions } from './options.ts';
import { Project } from './project.ts';

/** The options of the plugins, and the transformer that the project would use without us. */
export interface Options extends StepOptions {
  /** As Jest's `transform` spells it. The default is `'babel-jest'`. */
  readonly transformer?: string | readonly [name: string, options: object] | undefined;
}

interface Run {
  readonly config: { readonly rootDir: string; readonly collectCoverage?: boolean };
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
}

interface Transformer {
  readonly canInstrument?: boolean | undefined;
  getCacheKey?(code: string, path: string, run: Run): string;
  process(code: string, path: string, run: Run): { code: string; map?: unknown };
}

type Exported = Transformer & {
  default?: Exported;
  createTransformer?(options: object): Transformer | Promise<Transformer>;
};

/** Jest brings babel-jest along, so a project may have it only within reach of Jest itself. */
function locate(name: string): string {
  const fromProject = createRequire(join(process.cwd(), 'package.json'));
  try {
    return fromProject.resolve(name);
  } catch (cause) {
    if (name !== 'babel-jest')
      throw new Error(`unplugin-failure: the transformer ${name} is not installed`, { cause });
    const path = ['jest', 'jest-cli', 'jest-config'].reduce(
      (from, next) => createRequire(from).resolve(next),
      join(process.cwd(), 'package.json'),
    );
    return createRequire(path).resolve(name);
  }
}

async function createTransformer({
  transformer = 'babel-jest',
  ...options
}: Options = {}): Promise<Transformer> {
  const project = new Project(options);
  const [name, transformerConfig] = typeof transformer === 'string' ? [transformer, {}] : transformer;
  const loaded = ((await import(pathToFileURL(locate(name)).href)) as { default: Exported }).default;
  const exported = loaded.default ?? loaded;
  const inner = (await exported.createTransformer?.(transformerConfig)) ?? exported;
  const manifest = readFileSync(new URL('../package.json', import.meta.url));

  const forInner = (run: Run) => ({ ...run, transformerConfig });
  function compile(code: string, path: string, run: Run, map?: unknown): Compiled | undefined {
    project.root = run.config.rootDir;
    const isCovered = run.instrument || run.config.collectCoverage === true;
    return project.includes(path)
      ? project.compile(code, path, { isCovered, map: normalize(map, path) })
      : undefined;
  }

  return {
    canInstrument: inner.canInstrument,
    getCacheKey(code, path, run) {
      const settings = JSON.stringify([options, transformer, run], (_, value: unknown) =>
        value instanceof RegExp ? String(value) : value,
      );
      const parts = [manifest, settings, path, code, inner.getCacheKey?.(code, path, forInner(run)) ?? ''];
      return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha1')).digest('hex');
    },
    process(code, path, run) {
      // ts-jest checks the types of what it is given, so it goes first.
      if (name.includes('ts-jest')) {
        const output = inner.process(code, path, forInner(run));
        const compiled = compile(output.code, path, run, output.map);
        return compiled ? { code: withInlineMap(compiled, path) } : output;
      }
      const compiled = compile(code, path, run);
      return inner.process(compiled ? withInlineMap(compiled, path) : code, path, forInner(run));
    },
  };
}

/** A transformer for Jest: it compiles each file, and hands it to the project's own transformer. */
const transformer: { createTransformer(options?: Options): Promise<object> } = { createTransformer };
export default transformer;
