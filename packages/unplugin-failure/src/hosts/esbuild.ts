// The plugin for esbuild, where only one plugin can load a file and there is no transform hook.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Loader, OnLoadArgs, OnLoadOptions, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import { withInlineMap } from '../input/maps.ts';
import type { Options } from '../options.ts';
import { type Host, Project } from '../project.ts';

type Callback = Parameters<PluginBuild['onLoad']>[1];

const FILES = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const isScript = (loader: string | undefined): loader is Loader => /^[jt]sx?$/.test(loader ?? '');

/** For each build, the `onLoad` callbacks of the plugins that come after this one. */
const laterLoaders = new WeakMap<object, [OnLoadOptions, Callback][]>();
const observed = new WeakSet<Plugin>();

/**
 * Collects the `onLoad` callbacks of a later plugin, so that this one can call them and compile their output. Returns
 * `false` if the plugin is frozen.
 */
function observe(plugin: Plugin): boolean {
  if (observed.has(plugin)) return true;
  const { setup } = plugin;
  const noting = (build: PluginBuild) => {
    const onLoad: PluginBuild['onLoad'] = (options, callback) => {
      laterLoaders.get(build.initialOptions)?.push([options, callback]);
      build.onLoad(options, callback);
    };
    return setup.call(plugin, { ...build, onLoad });
  };
  return Reflect.set(plugin, 'setup', noting) && observed.add(plugin).has(plugin);
}

/** Runs the `onLoad` callbacks of later plugins, and returns the result of the first that loads the file. */
async function loadByLater(args: OnLoadArgs, build: PluginBuild): Promise<OnLoadResult | undefined> {
  for (const [{ filter, namespace }, load] of laterLoaders.get(build.initialOptions) ?? []) {
    const result = filter.test(args.path) && (!namespace || namespace === 'file') && (await load(args));
    if (result && (result.contents !== undefined || result.errors?.length)) return result;
  }
  return undefined;
}

function loaderFor(path: string, { loader = {} }: PluginBuild['initialOptions']): string {
  const longest = Object.keys(loader)
    .filter((ending) => path.endsWith(ending))
    .sort((a, b) => b.length - a.length)[0];
  return (longest && loader[longest]) ?? extname(path).replace(/^\.[cm]?/, '');
}

/** Warns about each file that imports the library but was loaded by an earlier plugin. */
function warnOfEarlierPlugins(build: PluginBuild, project: Project, seen: Set<string>, host: Host): void {
  build.onResolve({ filter: /^failure/, namespace: 'file' }, ({ path, importer }) => {
    if (project.isOurs(path, importer) && project.includes(importer) && !seen.has(importer)) {
      project.refuse(
        project.fileOf(importer),
        'an earlier plugin loaded it. Put unplugin-failure first in plugins.',
        host,
      );
    }
    return undefined;
  });
}

export function esbuildPlugin(options?: Options): Plugin {
  const project = new Project(options);
  const plugin: Plugin = {
    name: 'unplugin-failure',
    setup(build) {
      const { absWorkingDir, plugins = [] } = build.initialOptions;
      project.root = absWorkingDir ?? project.root;
      const position = plugins.indexOf(plugin);
      const frozen = plugins.slice(position + 1).find((later) => later !== plugin && !observe(later));
      laterLoaders.set(build.initialOptions, []);
      const seen = new Set<string>();
      // Warnings are reported in `onEnd`, because returning one from `onLoad` would stop later plugins from loading the
      // file.
      const warnings: { text: string }[] = [];
      const warn = (text: string) => warnings.push({ text });
      build.onEnd(() => ({ warnings: warnings.splice(0) }));
      if (position > 0) warnOfEarlierPlugins(build, project, seen, { warn });

      build.onLoad({ filter: FILES, namespace: 'file' }, async (args) => {
        const { path } = args;
        seen.add(path);
        if (args.with.type || !project.includes(path)) return undefined;
        const onDisk = await readFile(path, 'utf8').catch(() => '');
        const isMapped = onDisk.includes('sourceMappingURL=');
        if (project.importsIn(onDisk, path).length === 0 && !isMapped) return undefined;

        if (frozen && !isMapped) {
          project.refuse(
            project.fileOf(path),
            `the plugin ${frozen.name} may also load it, and is frozen, so the two cannot be chained. Pass a copy of that plugin: { ...plugin }.`,
            { warn },
          );
          return undefined;
        }
        const loaded = await loadByLater(args, build);
        const loader = loaded ? (loaded.loader ?? 'js') : loaderFor(path, build.initialOptions);
        if (!isScript(loader) || loaded?.errors?.length) return loaded;
        const text = loaded ? Buffer.from(loaded.contents ?? '').toString() : onDisk;
        const compiled = project.compile(text, path, { warn, readAs: `.${loader}` });
        return compiled ? { ...loaded, contents: withInlineMap(compiled, path), loader } : loaded;
      });
    },
  };
  return plugin;
}
