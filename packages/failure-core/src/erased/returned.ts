import { isError } from '../base/values/guards.ts';
import { hide } from '../base/values/hide.ts';

/**
 * Marks a new `Failure` whose wrapped value came from an `Err`, and was never thrown. `raise` needs to know, because it
 * rethrows a thrown value that is not an `Error` unchanged.
 */
export const markReturned = <F>(failure: F, wrapped: unknown): F =>
  isError(wrapped) ? failure : hide(failure, '~isReturned', true);
