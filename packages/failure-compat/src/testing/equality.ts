import { isFail, isResult } from 'failure-core';
import { causeOf } from 'failure-internal';
import { membersOf, unerased } from 'failure-internal/full';

/** What vitest and Jest both give a tester or a matcher as `this`. Their own types of a tester differ. */
export interface Judge {
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

type Tester = (this: Judge, a: unknown, b: unknown, testers: unknown[]) => boolean | undefined;

/** The pairs being compared. One that comes round again is on a cycle, and differs only if something else does. */
const comparing: [unknown, unknown][] = [];

function partsOf(value: unknown): unknown[] {
  if (isResult(value)) return [{ ...value }];
  const inner = unerased(value);
  if (!isFail(inner)) return [inner];
  // The name tells one enum's variant from another's.
  return [{ ...inner, name: inner.name, message: inner.message, cause: causeOf(inner) }, membersOf(inner)];
}

const byParts = (isOurs: (value: unknown) => boolean): Tester =>
  function (a, b, testers) {
    if (!isOurs(a) || !isOurs(b)) return undefined;
    if (comparing.some(([first, second]) => first === a && second === b)) return true;
    const isOutermost = comparing.length === 0;
    comparing.push([a, b]);
    try {
      const isEqual = this.equals(partsOf(a), partsOf(b), testers as never[]);
      // Only "unequal" is final. The runner goes on to compare classes, and whatever else it is strict about.
      return isEqual && isOutermost ? undefined : isEqual;
    } finally {
      comparing.pop();
    }
  };

/**
 * For `expect.addEqualityTesters`. They tell apart results and failures that the runners would take for equal: by
 * their contents, fields, cause and members. They never make equal what the runner holds unequal.
 */
export const equalityTesters: Tester[] = /* @__PURE__ */ [isResult, isFail].map(byParts);
