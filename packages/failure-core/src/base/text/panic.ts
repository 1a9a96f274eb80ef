import { hide } from '../values/hide.ts';
import { startStackAt } from '../values/native.ts';
import type { Boundary } from '../values/hooks.ts';
import { formatChain } from './format-chain.ts';

/**
 * The error for a bug. It is native, so it has a real stack whether or not backtraces are on. That starts at the caller
 * of `boundary`. Its message ends with the chain of `described`.
 */
export const panic = (what: string, cause: unknown, boundary: Boundary, described = cause): Error =>
  startStackAt(hide(new Error(`${what}: ${formatChain(described)}`, { cause }), 'name', 'Panic'), boundary);
