import { type Backtrace, type BacktraceProvider, type Fail, isFail } from 'failure-core';
import { capturedBy } from 'failure-internal';
import { captureByName } from './capture-by-name.ts';
import { CapturedBacktrace, type Detail } from './captured.ts';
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

/** Whether a failure with no backtrace had the chance of one. A `Failure` always had. */
function wasEligible(failure: Fail): boolean {
  return failure.backtrace !== undefined || (failure.constructor as typeof Fail).backtrace !== false;
}

/** A provider that captures at the origin of `sampleRate` of all chains. */
export function createProvider(detail: Detail, sampleRate: number): BacktraceProvider {
  // Bun counts the frames above the boundary towards its limit.
  const engineLimit = detail.limit + (host.Bun ? 8 : 0);

  // Bun finds a boundary by its name, so this must not share one with `Backtrace.capture`.
  function backtraceFor(boundary: object, cause?: unknown) {
    if (isFail(cause)) {
      const earlier = capturedBy<Backtrace>(cause);
      if (earlier) return earlier;
      // The origin lost its draw. A second one would raise the rate, and point at the wrong line.
      if (sampleRate < 1 && wasEligible(cause)) return undefined;
    }
    if (sampleRate < 1 && Math.random() >= sampleRate) return undefined;

    // The capture is not in a helper: V8 charges for each frame that it walks, even those it leaves out.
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
