import { type BacktraceProvider, isFail } from 'failure-core';
import { captureStack } from './capture-stack.ts';
import { CapturedBacktrace, type Detail } from './captured.ts';
import { nativeStacks } from './native-stacks.ts';

/** A provider that captures at the origin of `sampleRate` of all chains. */
export function createProvider(detail: Detail, sampleRate: number): BacktraceProvider {
  return {
    capture(boundary, cause) {
      if (isFail(cause)) {
        if (cause.backtrace?.isEmpty === false) return cause.backtrace;
        // The origin lost its draw. A second one would raise the rate, and point at the wrong line.
        const optedOut = (cause.constructor as { backtrace?: boolean }).backtrace === false && !cause.backtrace;
        if (sampleRate < 1 && !optedOut) return undefined;
      }
      if (sampleRate < 1 && Math.random() >= sampleRate) return undefined;
      return new CapturedBacktrace(captureStack(boundary, detail.limit), detail);
    },
    nativeStacks: (error) => nativeStacks(error, detail),
  };
}
