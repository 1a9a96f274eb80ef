// The build adds this to the declarations of testing.ts. In a declaration file, a runner may be missing.
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars */

interface ResultMatchers<R> {
  /** Asserts that the result is an `Ok`. With an argument, its value must also equal that. */
  toBeOk(value?: unknown): R;
  /**
   * Asserts that the result is an `Err`. With a class, a kind or an error, it must also match that, under any context.
   */
  toBeErr(classOrKindOrError?: unknown): R;
}

declare module 'vitest' {
  interface AsymmetricMatchersContaining extends ResultMatchers<any> {}
  interface Matchers<T> extends ResultMatchers<void> {}
}

declare module 'bun:test' {
  // Bun has this, but its types leave it out.
  interface Expect {
    addEqualityTesters(testers: readonly ((...args: never[]) => boolean | undefined)[]): void;
  }
  interface Matchers<T> extends ResultMatchers<void> {}
  interface AsymmetricMatchers extends ResultMatchers<any> {}
}

declare module 'expect' {
  interface AsymmetricMatchers extends ResultMatchers<any> {}
  interface Matchers<R> extends ResultMatchers<R> {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends ResultMatchers<R> {}
    // Jest has had this since 29.4, but @types/jest leaves it out.
    interface InverseAsymmetricMatchers extends ResultMatchers<any> {}
    interface Expect extends ResultMatchers<any> {
      addEqualityTesters(testers: readonly ((...args: never[]) => boolean | undefined)[]): void;
    }
  }
}

export {};
