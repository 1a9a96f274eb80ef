import { createWebpackPlugin } from 'unplugin';
import { factory } from './hosts/webpack.ts';

export type { Options } from './options.ts';

/** Creates a plugin for webpack that records return traces and compiles `yield*` to early returns. */
const failure = createWebpackPlugin(factory);
export default failure;
