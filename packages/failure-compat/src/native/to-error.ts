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
 * Converts an error and all its causes to native errors, for APIs that reject or mangle a failure, such as
 * `structuredClone`, Workers RPC and `Error.isError`. It keeps the name, kind, data and captured stack, and does not
 * modify the original.
 */
export function toError(error: unknown): Error {
  const top = copiesOf(error, FAITHFUL).get(unerased(error));
  // If no backtrace was captured, the stack of this call is the most useful one left.
  if (top && !hasEngineStack(unerased(error)) && !backtraceOf(error)) startStackAt(top, toError);
  return top ?? (unerased(error) as Error); // Only a native error goes uncopied.
}
