import type { UnpluginInstance } from 'unplugin';
import { esbuildPlugin } from './hosts/esbuild.ts';
import type { Options } from './options.ts';

export type { Options } from './options.ts';

/** Creates a plugin for esbuild that records return traces and compiles `yield*` to early returns. */
const failure: UnpluginInstance<Options | undefined, false>['esbuild'] = esbuildPlugin;
export default failure;
