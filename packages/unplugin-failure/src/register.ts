// `node --import unplugin-failure/register app.js`, or Deno's `--preload`, compiles each module as it is loaded.
import module, { type LoadFnOutput, type LoadHookContext } from 'node:module';
import { compileLoaded, compileText } from './hosts/node.ts';

type Load = (
  url: string,
  context: LoadHookContext,
  next: (url: string, context: object) => LoadFnOutput,
) => LoadFnOutput;
type Compile = (this: unknown, text: string, path: string, format?: string) => unknown;

const { registerHooks } = module as { registerHooks?: (hooks: { load: Load }) => void };
const isDeno = 'Deno' in globalThis;
// Before Node 24.11.1 and 25.1, any hook of this kind breaks CommonJS. Later versions deprecate `register`.
const isAtLeast = (version: string) =>
  process.versions.node.localeCompare(version, 'en', { numeric: true }) >= 0;
const hasSoundHooks = isDeno || isAtLeast('25.1.0') || (isAtLeast('24.11.1') && !isAtLeast('25'));

if (registerHooks && hasSoundHooks) {
  registerHooks({
    load: (url, context, next) => compileLoaded(url, context.importAttributes, next(url, context)),
  });
} else if (isDeno) {
  console.warn(
    'unplugin-failure is disabled, because this version of Deno does not support module.registerHooks. Upgrade Deno.',
  );
} else {
  module.register('./hooks.js', import.meta.url);
}

// Files loaded by `require` reach `_compile` last, after tsx or ts-node. A file that a hook already compiled is
// skipped.
const prototype = module.prototype as unknown as { _compile: Compile };
const { _compile: run } = prototype;
prototype._compile = function (text, path, ...rest) {
  return run.call(this, compileText(text, path, rest[0]?.startsWith('module')) ?? text, path, ...rest);
};
