import { createRollupPlugin } from 'unplugin';
import { factory } from './hosts/rollup.ts';

export type { Options } from './options.ts';

/** Creates a plugin for Rollup that records return traces and compiles `yield*` to early returns. */
const failure = createRollupPlugin(factory);
export default failure;
