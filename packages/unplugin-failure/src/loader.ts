import { type Compiled, normalize } from './input/maps.ts';
import type { Options } from './options.ts';
import { Project } from './project.ts';

export type { Options } from './options.ts';

/** The part of webpack's loader context that Rspack and Turbopack have too. */
interface Context {
  readonly resourcePath: string;
  readonly rootContext?: string;
  readonly loaders?: readonly { readonly path?: string }[];
  readonly _module?: { readonly type?: string };
  /** The webpack plugin adds this loader twice, before and after the others, and sets `pluginStage` on each. */
  getOptions(): Options & { readonly pluginStage?: 'pre' | 'post' };
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: unknown): void;
}

function compileIn(context: Context, code: string, map: unknown): Compiled | undefined {
  const { resourcePath: path, rootContext, loaders = [], _module } = context;
  const { pluginStage: stage, ...options } = context.getOptions();
  // ts-loader type-checks its input, so when it is in use the plugin runs after it.
  const isChecked = loaders.some((loader) => /[\\/]ts-loader[\\/]/.test(loader.path ?? ''));
  if ((stage && stage !== (isChecked ? 'post' : 'pre')) || _module?.type?.startsWith('asset'))
    return undefined;

  const project = new Project(options);
  project.root = rootContext ?? project.root;
  if (!project.includes(path)) return undefined;
  const warn = (message: string) => context.emitWarning(new Error(message));
  return project.compile(code, path, { warn, map: normalize(map, path) });
}

/** A webpack-style loader for Turbopack's `rules`. It accepts the same options as the plugins. */
export default function loader(this: Context, code: string, map?: unknown): void {
  const compiled = compileIn(this, code, map);
  this.callback(null, compiled?.code ?? code, compiled?.map ?? map);
}
