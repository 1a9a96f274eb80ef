import { createRspackPlugin } from 'unplugin';
import { factory } from './hosts/webpack.ts';

export type { Options } from './options.ts';

/** Creates a plugin for Rspack that records return traces and compiles `yield*` to early returns. */
const failure = createRspackPlugin(factory);
export default failure;
