import type { StackHolder } from './captured.ts';

/** For engines with no `captureStackTrace`: cuts the stack after the frame that has the boundary's name. */
export function captureByName({ name }: { name?: string }): StackHolder {
  const error = new Error();
  return {
    get stack() {
      const lines = (error.stack ?? '').split('\n');
      const isBoundary = (line: string) => line.split(/[\s.@/]/).includes(name ?? '');
      return lines.slice(name ? lines.findIndex(isBoundary) + 1 : 0).join('\n');
    },
  };
}
