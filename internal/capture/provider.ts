import { type Backtrace, type BacktraceProvider, type Fail, isFail } from 'failure-core';
import { capturedBy, type Detail } from 'failure-internal/full';
import { captureByName } from './capture-by-name.ts';
import { CapturedBacktrace } from './captured.ts';
import { host } from './host.ts';
import { nativeStacks } from './native-stacks.ts';

const engine = Error as {
  captureStackTrace?: (holder: object, boundary: object) => void;
  stackTraceLimit?: number | undefined;
  prepareStackTrace?: unknown;
};

function setStackLimit(limit: number | undefined): void {
  try {
    if ('stackTraceLimit' in engine) engine.stackTraceLimit = limit;
  } catch {
    // Intrinsics are frozen, so the engine's own limit stands.
  }
}

/**
 * Whether a failure could have captured a backtrace, because its class does not opt out. A `Failure` never opts out.
 */
function wasEligible(failure: Fail): boolean {
  return failure.backtrace !== undefined || (failure.constructor as typeof Fail).backtrace !== false;
}

/**
 * A provider that captures one backtrace for a chain, at its root. `sampleRate` is the fraction of chains that get one.
 */
export function createProvider(detail: Detail, sampleRate: number): BacktraceProvider {
  // Bun counts the frames above the boundary towards its limit.
  const engineLimit = detail.limit + (host.Bun ? 8 : 0);

  // `boundary` is the library function above which the stack is cut. Bun finds that function by its name, so this one
  // must not be called `capture`, as `Backtrace.capture` is.
  function backtraceFor(boundary: object, cause?: unknown) {
    if (isFail(cause)) {
      const earlier = capturedBy<Backtrace>(cause);
      if (earlier) return earlier;
      // The root error was not sampled, so its wrappers must not capture either. That would raise the real rate, and
      // the backtrace would point at the wrapper.
      if (sampleRate < 1 && wasEligible(cause)) return undefined;
    }
    if (sampleRate < 1 && Math.random() >= sampleRate) return undefined;

    // The capture is written out here and not in a helper, because V8 spends time on each frame that it walks, even on
    // those that it then omits.
    const usualLimit = engine.stackTraceLimit;
    setStackLimit(engineLimit);
    // Bun calls this hook during the capture, where it may throw, and then counts the frames differently.
    const hook = host.Bun && engine.prepareStackTrace;
    if (hook) Reflect.set(engine, 'prepareStackTrace', undefined);
    try {
      const holder = engine.captureStackTrace ? {} : captureByName(boundary);
      engine.captureStackTrace?.(holder, boundary);
      return new CapturedBacktrace(holder, detail);
    } finally {
      setStackLimit(usualLimit);
      if (hook) Reflect.set(engine, 'prepareStackTrace', hook);
    }
  }
  return { capture: backtraceFor, nativeStacks: (error) => nativeStacks(error, detail) };
}
