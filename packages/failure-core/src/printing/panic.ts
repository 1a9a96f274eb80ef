import { hide } from 'failure-internal';
import { formatChain } from './format-chain.ts';

/** The error for a bug. It is native, so it has a real stack whether or not backtraces are on. */
export const panic = (what: string, cause: unknown): Error =>
  hide(new Error(`${what}: ${formatChain(cause)}`, { cause }), 'name', 'Panic');
