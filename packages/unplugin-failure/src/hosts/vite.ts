// Vite, which needs two things beyond Rollup's hooks: the helpers pre-bundled, and the plugin in the builds of workers.
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { createVitePlugin, type UnpluginFactory } from 'unplugin';
import type { Options } from '../options.ts';
import { installedAt, PACKAGES } from '../specifiers.ts';
import { factory as forRollup } from './rollup.ts';

interface Optimizing {
  readonly optimizeDeps?: { readonly noDiscovery?: boolean; readonly exclude?: string[] };
}

/** Vite pre-bundles a package only if it lies in `node_modules`. Doing so for a linked one would make a second core. */
const isPreBundled = (name: string, root: string): boolean => {
  const folder = installedAt(name, root);
  return folder !== undefined && realpathSync(folder).includes(`${sep}node_modules${sep}`);
};

export const factory: UnpluginFactory<Options | undefined, false> = (options, meta) => {
  const plugin = forRollup(options, meta);
  let root = process.cwd();
  const vite = {
    ...plugin.vite,
    config(config: { root?: string }) {
      root = config.root ?? root;
      // The plugins of a page apply to its web workers in dev, but not in a build.
      return { worker: { plugins: () => [createVitePlugin(forRollup)(options)] } };
    },
    // Vite's scan for dependencies does not see the import that we add. Finding it later would reload the page.
    configEnvironment(name: string, { optimizeDeps }: Optimizing) {
      if (optimizeDeps?.noDiscovery ?? name !== 'client') return undefined;
      const packages = PACKAGES.filter(
        (one) => !optimizeDeps?.exclude?.includes(one) && isPreBundled(one, root),
      );
      return { optimizeDeps: { include: packages.map((one) => `${one}/compiled`) } };
    },
  };
  return { ...plugin, vite };
};
