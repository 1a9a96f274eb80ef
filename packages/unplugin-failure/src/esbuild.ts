import { createEsbuildPlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for esbuild: it compiles `yield*` to early returns, and records return traces. */
const failure = createEsbuildPlugin(factory);
export default failure;
