import { Fail, report, rootCause } from 'failure-core';
import { host } from './host.ts';

type Inspect = (value: unknown, options: unknown) => string;

/** Bun prints anything but a native error as an object with all its methods. This gives it the report. */
export function teachBunToPrint(): void {
  if (!host.Bun) return;
  Object.defineProperty(Fail.prototype, Symbol.for('nodejs.util.inspect.custom'), {
    configurable: true,
    writable: true,
    value(this: Fail, _depth: number, options: unknown, inspect: Inspect) {
      const root = rootCause(this);
      const { data } = this.kind === 'Context' && root instanceof Fail ? root : this;
      const text = `${this.name}: ${report(this)}`;
      return data === undefined || data === this.message ? text : `${text}\n\nData: ${inspect(data, options)}`;
    },
  });
}
