// What `module.register` runs, on a thread of its own.
import type { LoadHook } from 'node:module';
import { compileLoaded } from './load.ts';

export const load: LoadHook = async (url, context, next) => compileLoaded(url, await next(url, context));
