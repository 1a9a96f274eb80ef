// The loader hooks that `module.register` runs on a separate thread.
import type { LoadHook } from 'node:module';
import { compileLoaded } from './hosts/node.ts';

export const load: LoadHook = async (url, context, next) =>
  compileLoaded(url, context.importAttributes, await next(url, context));
