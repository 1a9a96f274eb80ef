// Starts the JSON writer from a `toJSON` or a text, which the writer itself may have asked for.
import { output, visit } from '../base/json/output.ts';
import { type Style, write, writeObject } from '../base/json/write.ts';
import { isObject } from '../base/values/guards.ts';

/** As `visit`, for a value whose own `toJSON` or text is asked for while the writer may already be visiting it. */
export const enter = <T>(value: object, write: () => T): T | string =>
  output.open.at(-1) === value ? write() : visit(value, write);

/** Any value as data for `JSON.stringify`, in time and memory that are in step with its size. It never throws. */
export const toJson = (value: unknown, style: Style): unknown =>
  isObject(value) ? enter(value, () => writeObject(value, style)) : write(value, style);
