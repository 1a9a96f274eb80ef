import { createRspackPlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for Rspack: it compiles `yield*` to early returns, and records return traces. */
const failure = createRspackPlugin(factory);
export default failure;
