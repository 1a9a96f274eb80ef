import { backtraceOf } from 'failure-core';
import { readText } from 'failure-internal';
import { startStackAt, unerased } from 'failure-internal/full';
import { hasEngineStack } from '../base/engine-stack.ts';
import { copiesOf, type Style } from './convert.ts';

const FAITHFUL: Style = {
  keepsData: true,
  nameOf: (link) => readText(link, 'name') ?? 'Error',
  stackOf: (holder) => readText(holder, 'stack'),
};

/**
 * Real native errors all the way down, for whatever refuses or mangles a failure: `structuredClone`,
 * Workers RPC, `Error.isError`. Name, kind, data and the captured stack are kept. Nothing is mutated.
 */
export function toError(error: unknown): Error {
  const top = copiesOf(error, FAITHFUL).get(unerased(error));
  // If no backtrace was captured, the stack of this call is the most useful one left.
  if (top && !hasEngineStack(unerased(error)) && !backtraceOf(error)) startStackAt(top, toError);
  return top ?? (unerased(error) as Error); // Only a native error goes uncopied.
}
