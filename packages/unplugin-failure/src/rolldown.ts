import { createRolldownPlugin } from 'unplugin';
import { factory } from './plugin.ts';

export type { Options } from './options.ts';

/** The plugin for Rolldown: it compiles `yield*` to early returns, and records return traces. */
const failure = createRolldownPlugin(factory);
export default failure;
