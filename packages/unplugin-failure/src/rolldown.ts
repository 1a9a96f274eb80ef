import { createRolldownPlugin } from 'unplugin';
import { factory } from './hosts/rollup.ts';

export type { Options } from './options.ts';

/** Creates a plugin for Rolldown that records return traces and compiles `yield*` to early returns. */
const failure = createRolldownPlugin(factory);
export default failure;
