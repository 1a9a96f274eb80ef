import { isFail, isResult } from 'failure-core';
import { causeOf, membersOf, unerased } from 'failure-readers';

/** What vitest and Jest both give a tester or a matcher as `this`. Their own types of a tester differ. */
export interface Judge {
  equals(a: unknown, b: unknown, testers?: never[]): boolean;
}

type Tester = (this: Judge, a: unknown, b: unknown, testers: unknown[]) => boolean | undefined;

/** The pairs being compared. One that comes round again is on a cycle, and differs only if something else does. */
const comparing: [unknown, unknown][] = [];

function partsOf(value: unknown): unknown[] {
  if (isResult(value)) return [value.ok, value.ok ? value.value : value.error];
  const inner = unerased(value);
  if (!isFail(inner)) return [inner];
  // The name tells one enum's variant from another's.
  return [inner.name, inner.kind, inner.message, inner.data, causeOf(inner), membersOf(inner)];
}

const byParts = (isOurs: (value: unknown) => boolean): Tester =>
  function (a, b, testers) {
    if (!isOurs(a) || !isOurs(b)) return undefined;
    if (comparing.some(([first, second]) => first === a && second === b)) return true;
    comparing.push([a, b]);
    try {
      return this.equals(partsOf(a), partsOf(b), testers as never[]);
    } finally {
      comparing.pop();
    }
  };

/**
 * For `expect.addEqualityTesters`. They compare results by their contents, and failures by name, kind, message,
 * data, cause and members, much of which the runners skip.
 */
export const equalityTesters: Tester[] = /* @__PURE__ */ [isResult, isFail].map(byParts);
