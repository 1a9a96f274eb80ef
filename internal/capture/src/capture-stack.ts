import type { StackHolder } from './captured.ts';

const engine = Error as {
  captureStackTrace?: (holder: object, boundary: object) => void;
  stackTraceLimit?: number;
};

/** For engines with no `captureStackTrace`: cuts the stack after the frame that has the boundary's name. */
function captureByName({ name }: { name?: string }): StackHolder {
  const error = new Error();
  return {
    get stack() {
      const lines = (error.stack ?? '').split('\n');
      const isBoundary = (line: string) => line.split(/[\s.@/]/).includes(name ?? '');
      return lines.slice(name ? lines.findIndex(isBoundary) + 1 : 0).join('\n');
    },
  };
}

/** Has the engine record up to `limit` calls that led to `boundary`. `stackTraceLimit` is put back. */
export function captureStack(boundary: object, limit: number): StackHolder {
  const usualLimit = engine.stackTraceLimit;
  // Reflect.set declines where an assignment would throw: when intrinsics are frozen.
  const isRaised = usualLimit !== undefined && Reflect.set(engine, 'stackTraceLimit', limit);
  try {
    if (!engine.captureStackTrace) return captureByName(boundary);
    const holder = {};
    engine.captureStackTrace(holder, boundary);
    return holder;
  } finally {
    if (isRaised) engine.stackTraceLimit = usualLimit;
  }
}
