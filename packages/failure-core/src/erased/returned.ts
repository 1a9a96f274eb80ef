import { isError } from '../base/values/guards.ts';
import { hide } from '../base/values/hide.ts';

/**
 * Notes on a new `Failure` that what it wraps came from an `Err`, and was never thrown. `raise` needs to know, because
 * it passes a thrown value that is no error on as itself.
 */
export const markReturned = <F>(failure: F, wrapped: unknown): F =>
  isError(wrapped) ? failure : hide(failure, '~isReturned', true);
