import { createBunPlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for `Bun.build` and `Bun.plugin`: it compiles `yield*` to early returns, and records return traces. */
const failure = createBunPlugin(factory);
export default failure;
