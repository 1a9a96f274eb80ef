import { createRollupPlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for Rollup: it compiles `yield*` to early returns, and records return traces. */
const failure = createRollupPlugin(factory);
export default failure;
