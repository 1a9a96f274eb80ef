// Rollup, Rolldown and Vite, which chain plugins and compose their maps.
import type { UnpluginFactory } from 'unplugin';
import { normalize } from '../input/maps.ts';
import { COMPONENT } from '../input/parse.ts';
import type { Options } from '../options.ts';
import { Project } from '../project.ts';

function combinedMap(context: object, path: string) {
  try {
    return normalize((context as { getCombinedSourcemap(): unknown }).getCombinedSourcemap(), path);
  } catch {
    return undefined; // Rolldown has one only if the build makes source maps.
  }
}

export const factory: UnpluginFactory<Options | undefined, false> = (options) => {
  const project = new Project(options);
  let isCovered = () => false;
  const setRoot = (root: string | undefined) => {
    project.root = root ?? project.root;
  };
  const vite = {
    configResolved: ({ root }: { root: string }) => setRoot(root),
    configureVitest({ vitest }: { vitest: { config: { coverage: { enabled: boolean } } } }) {
      isCovered = () => vitest.config.coverage.enabled;
    },
  };
  return {
    name: 'unplugin-failure',
    // Before TypeScript is stripped, while generators are still generators and lines are still the author's.
    enforce: 'pre',
    transform: {
      filter: { id: /\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?|$)/ },
      handler(code, id) {
        const [path = id, query = ''] = id.split(/\?(?=[^/\\]*$)/);
        // A query asks for a part of a component, or for a file as an asset.
        const isCode = COMPONENT.test(path)
          ? !query || query.includes('type=script')
          : !/\b(?:raw|url)\b/.test(query);
        if (!isCode || !project.includes(path)) return undefined;
        return project.compile(code, path, {
          warn: (message) => this.warn(message),
          chainedMap: () => combinedMap(this, path),
          isCovered: isCovered(),
          readAs: /\blang(\.\w+)$/.exec(query)?.[1],
        });
      },
    },
    vite,
    rolldown: { options: ({ cwd }) => setRoot(cwd) },
  };
};
