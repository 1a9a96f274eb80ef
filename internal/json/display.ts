import { isNative } from '../reading/guards.ts';
import { nameOf, readText } from '../reading/properties.ts';
import { hasDefaultJson, type Style, toJson, writeFields } from './write.ts';

/**
 * How `display` writes an object as JSON. A native error inside it is written as its name alone, because the text may
 * become a message, and the fields of such an error may hold a request.
 */
const AS_TEXT: Style = {
  object(value) {
    if (isNative(value)) return nameOf(value) ?? 'Error';
    return hasDefaultJson(value) ? writeFields(value, AS_TEXT) : undefined;
  },
  text: (text) => text,
};

/** The text of any value: its `message`, else what its `toString` gives, else its JSON. It never throws. */
export const display = (value: unknown): string => {
  try {
    const message = readText(value, 'message');
    const text = message ?? String(value);
    if (message || text !== '[object Object]') return text;
    const json = toJson(value, AS_TEXT);
    return typeof json === 'string' ? json : String(JSON.stringify(json));
  } catch {
    return '[unprintable]';
  }
};
