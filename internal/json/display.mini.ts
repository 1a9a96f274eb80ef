import { readText } from '../reading/properties.ts';

/** As in display.ts, but with the built-in JSON, so a value with a cycle or a bigint is unprintable. */
export const display = (value: unknown): string => {
  try {
    return (
      readText(value, 'message') ??
      (typeof value !== 'string' && String(value) === '[object Object]'
        ? JSON.stringify(value)
        : String(value))
    );
  } catch {
    return '[unprintable]';
  }
};
