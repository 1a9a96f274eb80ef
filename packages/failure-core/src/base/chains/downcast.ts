import { unerased } from './links.ts';
import type { ExpectedClass } from '../values/advice.ts';
import { instanceTest } from './instance-test.ts';
import { underContext } from './subject.ts';

/**
 * Returns the error if it is an instance of a class, or else `undefined`. It looks inside a `Failure`, and at the value
 * and then the cause of a `Context`. To search the causes of other errors too, use `findCause`.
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
export const downcastRef = <T>(
  error: unknown,
  type: ExpectedClass<T, 'pass an error class'>,
): T | undefined => {
  const test = instanceTest(type);
  const outermost = unerased(error);
  const candidate = test(outermost) ? outermost : underContext(error, test);
  return test(candidate) ? (candidate as T) : undefined; // Only an instance passes.
};
