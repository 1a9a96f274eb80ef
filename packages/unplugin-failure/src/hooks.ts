// What `module.register` runs, on a thread of its own.
import type { LoadHook } from 'node:module';
import { compileLoaded } from './hosts/node.ts';

export const load: LoadHook = async (url, context, next) =>
  compileLoaded(url, context.importAttributes, await next(url, context));
