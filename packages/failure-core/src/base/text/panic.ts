import { hide } from '../defining/hide.ts';
import { startStackAt } from '../defining/native.ts';
import type { Boundary } from '../reading/hooks.ts';
import { formatChain } from './format-chain.ts';

/**
 * The error for a bug. It is native, so it has a real stack whether or not backtraces are on. That starts at the caller
 * of `boundary`.
 */
export const panic = (what: string, cause: unknown, boundary: Boundary): Error =>
  startStackAt(hide(new Error(`${what}: ${formatChain(cause)}`, { cause }), 'name', 'Panic'), boundary);
