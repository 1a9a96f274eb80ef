import { createVitePlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for Vite and vitest: it compiles `yield*` to early returns, and records return traces. */
const failure = createVitePlugin(factory);
export default failure;
