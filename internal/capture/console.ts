import { Fail, matchError, report } from 'failure-core';
import { escapeControls, read } from 'failure-internal';
import { host } from './host.ts';

type Inspect = (value: unknown, options: unknown) => string;

/** Bun prints anything but a native error as an object with all its methods. This gives it the report. */
export function adaptToConsole(): void {
  if (!host.Bun) return;
  Object.defineProperty(Fail.prototype, Symbol.for('nodejs.util.inspect.custom'), {
    configurable: true,
    writable: true,
    value(this: Fail, _depth: number, options: unknown, inspect: Inspect) {
      const data = matchError(this, { _: (subject) => read(subject, 'data') });
      const text = `${escapeControls(this.name)}: ${report(this)}`;
      return data === undefined ? text : `${text}\n\nData: ${inspect(data, options)}`;
    },
  });
}
