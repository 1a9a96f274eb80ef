import type { UnpluginFactory } from 'unplugin';
import type { Options } from './options.ts';
import { Project } from './project.ts';

/** A bundler may add a query to a path. That of a Vue or Svelte script ends in its language. */
const pathOf = (id: string) => id.replace(/\?(?:.*&)?lang(\.\w+)$/, '$1').replace(/\?[^/\\]*$/, '');

export const factory: UnpluginFactory<Options | undefined, false> = (options) => {
  const project = new Project(options);
  const setRoot = (root: string | undefined) => {
    project.root = root ?? project.root;
  };
  return {
    name: 'unplugin-failure',
    // Before TypeScript is stripped, while generators are still generators and lines are still the author's.
    enforce: 'pre',
    transformInclude: (id) => project.includes(pathOf(id)),
    transform: (code, id) => project.compile(code, pathOf(id)),
    vite: { configResolved: ({ root }) => setRoot(root) },
    esbuild: { config: ({ absWorkingDir }) => setRoot(absWorkingDir) },
    rolldown: { options: ({ cwd }) => setRoot(cwd) },
    webpack: ({ context }) => setRoot(context),
    rspack: ({ context }) => setRoot(context),
    bun: {
      // `Bun.plugin` gives no config, and unplugin reads it all the same.
      setup(build: { config?: object }) {
        build.config ??= {};
      },
    },
  };
};
