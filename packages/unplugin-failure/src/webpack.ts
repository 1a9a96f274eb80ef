import { createWebpackPlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for webpack: it compiles `yield*` to early returns, and records return traces. */
const failure = createWebpackPlugin(factory);
export default failure;
