import { chain } from '../base/chains/chain.ts';
import { hide, ownStack } from '../base/values/hide.ts';
import { capturedBy } from './captured.ts';
import { type Boundary, hooks } from '../base/values/hooks.ts';
import { causeOf } from '../base/chains/links.ts';
import { realm } from '../base/values/protocol.ts';

/** One call in a backtrace. A part that the engine did not record is `undefined`. */
export interface Frame {
  readonly function: string | undefined;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
}

/** Captures stacks for the core, which cannot do that by itself. A platform package supplies one. */
export interface BacktraceProvider {
  /**
   * Returns the backtrace for a new failure, or `undefined` for none. That is the backtrace of `cause` if it has one,
   * and otherwise the calls that led to the function `boundary`.
   */
  capture(boundary: object, cause?: unknown): Backtrace | undefined;
  /** Returns the stacks of the native errors in a chain, which `report` prints last. It must not throw. */
  nativeStacks?(error: unknown): string;
}

export let provider: BacktraceProvider | undefined;

/** Sets the backtrace of a failure, if there is one. */
export const setBacktrace = (failure: Error, backtrace: Backtrace | undefined): void => {
  if (backtrace) ownStack(hide(failure, 'backtrace', backtrace));
};

const capture = (
  failure: Error,
  type: { backtrace?: boolean | undefined },
  options?: { cause?: unknown; boundary?: Boundary },
): void => {
  if (type.backtrace !== false)
    setBacktrace(failure, provider?.capture(options?.boundary ?? type, options?.cause));
};

/** Installs a provider of backtraces, or removes it with `undefined`. `failure-node` and `failure-web` call this. */
export const setBacktraceProvider = (next: BacktraceProvider | undefined): void => {
  provider = next;
  hooks.capture = next && capture;
};

/** The return trace that compiled code has recorded for an error, if any. */
export const traceOf = (error: unknown) =>
  realm['~failure.hooks']?.backtraceOf(error) as Backtrace | undefined;

/** The calls that led to a failure. An instance of this base class is empty, and providers extend it. */
export class Backtrace {
  /** For this library's own packages: the return trace that compiled code has recorded for an error. */
  static '~traceOf'?(error: unknown): Backtrace | undefined {
    return traceOf(error);
  }

  /** Captures the current call stack. If backtraces are off, it returns a shared empty backtrace. */
  static capture(this: void): Backtrace {
    return provider?.capture(Backtrace.capture) ?? EMPTY;
  }

  /** For this library's own packages: the installed provider. */
  static get '~provider'(): BacktraceProvider | undefined {
    return provider;
  }

  /** Whether nothing was captured. Reading this does not parse the stack. */
  get isEmpty(): boolean {
    return true;
  }

  /** The calls, innermost first. They are parsed on first use. */
  get frames(): readonly Frame[] {
    return [];
  }

  /** One indented line per frame: `at function (file:line:column)`. */
  toString(): string {
    return '';
  }

  /** For providers: the `stack` of a failure that has this backtrace, in the engine's own form. */
  toStack?(header: string): string;
}

export const EMPTY = /* @__PURE__ */ new Backtrace();

/**
 * Returns the backtrace that was captured nearest the origin of an error. If there is none, it returns the return trace
 * that compiled code recorded, or else `undefined`.
 */
export const backtraceOf = (error: unknown): Backtrace | undefined => {
  let nearest = capturedBy<Backtrace>(error);
  // Each `cause` is read directly, because the backtrace may be on a `Failure`, which `chain` replaces with what it
  // wraps.
  for (const link of chain(error)) nearest = capturedBy(causeOf(link)) ?? nearest;
  return nearest ?? traceOf(error);
};
