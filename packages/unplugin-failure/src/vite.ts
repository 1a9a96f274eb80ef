import { createVitePlugin } from 'unplugin';
import { factory } from './hosts/vite.ts';

export type { Options } from './options.ts';

/** Creates a plugin for Vite and vitest that records return traces and compiles `yield*` to early returns. */
const failure = createVitePlugin(factory);
export default failure;
