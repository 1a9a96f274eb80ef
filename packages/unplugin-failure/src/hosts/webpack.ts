// webpack and Rspack, for which the plugin only adds our loader.
import { fileURLToPath } from 'node:url';
import type { UnpluginFactory } from 'unplugin';
import { checkOptions, type Options } from '../options.ts';

export const factory: UnpluginFactory<Options | undefined, false> = (options = {}) => {
  checkOptions(options);
  const addLoader = ({ options: { module } }: { options: { module: { rules: unknown[] } } }) => {
    for (const stage of ['pre', 'post']) {
      module.rules.push({
        enforce: stage,
        test: stage === 'pre' ? /\.(?:[cm]?[jt]sx?|vue|svelte)$/ : /\.[cm]?[jt]sx?$/,
        ...(!options.exclude && { exclude: /[\\/]node_modules[\\/]/ }),
        // The build puts every file of this package in one folder.
        loader: fileURLToPath(new URL('loader.js', import.meta.url)),
        options: { ...options, pluginStage: stage },
      });
    }
  };
  return { name: 'unplugin-failure', webpack: addLoader, rspack: addLoader };
};
