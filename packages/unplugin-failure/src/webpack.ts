import { createWebpackPlugin } from 'unplugin';
import { factory } from './hosts/webpack.ts';

export type { Options } from './options.ts';

/** The plugin for webpack: it records return traces, and compiles `yield*` to early returns. */
const failure = createWebpackPlugin(factory);
export default failure;
