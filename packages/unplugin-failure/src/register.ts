// `node --import unplugin-failure/register app.js` compiles each ES module as it is loaded.
import module, { type LoadFnOutput } from 'node:module';
import { compileLoaded } from './load.ts';

type Load = (
  url: string,
  context: object,
  next: (url: string, context: object) => LoadFnOutput,
) => LoadFnOutput;

// Node 20 has only `register`, which later versions deprecate.
const { registerHooks } = module as { registerHooks?: (hooks: { load: Load }) => void };

if (registerHooks) registerHooks({ load: (url, context, next) => compileLoaded(url, next(url, context)) });
else module.register('./hooks.js', import.meta.url);
