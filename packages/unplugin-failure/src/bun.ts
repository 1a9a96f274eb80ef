import type { UnpluginInstance } from 'unplugin';
import { bunPlugin } from './hosts/bun.ts';
import type { Options } from './options.ts';

export type { Options } from './options.ts';

/**
 * Creates a plugin for `Bun.build` and `Bun.plugin` that records return traces and compiles `yield*` to early returns.
 */
const failure: UnpluginInstance<Options | undefined, false>['bun'] = bunPlugin;
export default failure;
