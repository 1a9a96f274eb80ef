// The plugin for `Bun.build` and `Bun.plugin`. At run time, Bun treats every file that a plugin loads as an ES module.
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readFile, withInlineMap } from '../input/maps.ts';
import { languageOf } from '../input/parse.ts';
import type { Options } from '../options.ts';
import { Project, SCRIPT } from '../project.ts';

interface Builder {
  /** Only `Bun.build` has one. */
  readonly config?: { readonly loader?: Record<string, string> };
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string; loader?: string }) => { contents: string; loader: string } | undefined,
  ): void;
}

function* filesUnder(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) yield* filesUnder(path);
    else if (entry.isFile() && SCRIPT.test(path)) yield path;
  }
}

const IMPORT_OF_ASSET = /['"](\.[^'"]*)['"][\s,{]*with\s*:?\s*\{\s*type\b/g;

const isCommonJs = (text: string) => !/^\s*(?:import|export)\b(?!\s*\()/m.test(text);

export function bunPlugin(options?: Options) {
  const project = new Project(options);
  /**
   * Files imported `with { type: … }`. Bun does not pass import attributes to plugins, so they are read from the
   * importer, which loads first.
   */
  const assets = new Set<string>();

  /** Returns the text of a file if this plugin should compile it. */
  function textOf(path: string, isRunning: boolean): string | undefined {
    const text = (project.includes(path) && readFile(path)) || '';
    for (const [, asset = ''] of text.matchAll(IMPORT_OF_ASSET)) assets.add(resolve(dirname(path), asset));
    if (assets.has(path) || project.importsIn(text, path).length === 0) return undefined;
    if (!isRunning || !isCommonJs(text)) return text;
    if (/require\s*\(\s*['"]failure/.test(text))
      project.refuse(
        project.fileOf(path),
        "Bun's runtime plugins cannot load CommonJS. Convert it to an ES module.",
      );
    return undefined;
  }

  /**
   * A filter that matches only the files which use the library. Before Bun 1.4, a run-time plugin has to load every
   * file that its filter matches.
   */
  function filterOfOurFiles(): RegExp {
    const paths = [...filesUnder(project.root)].filter((path) => textOf(path, true) !== undefined);
    const patterns = paths.filter((path) => !assets.has(path)).map((path) => path.replace(/[^\w/]/g, '\\$&'));
    return new RegExp(`^(?:${patterns.join('|')})$`);
  }

  return {
    name: 'unplugin-failure',
    setup(build: Builder) {
      const isRunning = !build.config;
      const mustLoad = isRunning && /^1\.[0-3]\./.test(process.versions.bun ?? '');
      // The callback must be synchronous. Otherwise `require` could not load any file that matches the filter.
      build.onLoad(
        { filter: mustLoad ? filterOfOurFiles() : /\.[cm]?[jt]sx?$/, namespace: 'file' },
        ({ path, loader: given }) => {
          const loader = given ?? languageOf(path);
          const text = /^[jt]sx?$/.test(loader) ? textOf(path, isRunning) : undefined;
          const compiled =
            text === undefined ? undefined : project.compile(text, path, { readAs: `.${loader}` });
          if (compiled) return { contents: withInlineMap(compiled, path), loader };
          return mustLoad ? { contents: readFile(path) ?? '', loader } : undefined;
        },
      );
    },
  };
}
