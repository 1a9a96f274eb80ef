import { unerased } from './links.ts';
import { type Class, instanceTest } from './instance-test.ts';
import { underContext } from './subject.ts';

/**
 * The error as an instance of a class, or `undefined`. It looks through `Failure` and `Context` (the value, then the
 * cause), but not at the causes of other errors: `findCause` does that.
 *
 * @example
 * ```ts
 * import { defineFail, downcastRef } from 'failure-core';
 *
 * class NoUser extends defineFail('NoUser', (id: number) => `no user ${id}`) {}
 *
 * const caught: unknown = new NoUser(7).context('could not log in');
 * console.log(downcastRef(caught, NoUser)?.data);
 * // 7
 * ```
 */
export const downcastRef = <T>(error: unknown, type: Class<T>): T | undefined => {
  const test = instanceTest(type);
  const outermost = unerased(error);
  const candidate = test(outermost) ? outermost : underContext(error, test);
  return test(candidate) ? (candidate as T) : undefined; // Only an instance passes.
};
