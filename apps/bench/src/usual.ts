// The least program that uses each of the usual imports. Only calls are compiled, so size.ts needs one to weigh.
import { defineFail, err, genFn, matchError, ok } from 'failure-core';

const Odd = defineFail('Odd', 'odd');
const even = (n: number) => (n % 2 ? err(new Odd()) : ok(n));

export const half = genFn(function* (n: number) {
  return (yield* even(n)) / 2;
});
export const explain = (error: InstanceType<typeof Odd>) => matchError(error, { Odd: () => 1 });
