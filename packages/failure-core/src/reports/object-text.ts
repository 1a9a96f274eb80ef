// The full entry's text of an object that has no message.
import { hasDefaultJson, type Style, withCollections, writeFields, writeObject } from '../base/json/write.ts';
import { isCollection, isError, isNative } from '../base/values/guards.ts';
import { nameOf, read, readText } from '../base/values/properties.ts';
import { display, objectText } from '../base/text/display.ts';
import { enter } from './to-json.ts';

/**
 * A native error inside the object is written as its name alone, because the text may become a message, and the fields
 * of such an error may hold a request.
 */
const AS_TEXT: Style = /* @__PURE__ */ withCollections({
  object(value, style) {
    if (isNative(value)) return nameOf(value) ?? 'Error';
    return hasDefaultJson(value) ? writeFields(value, style) : undefined;
  },
  text: (text) => text,
});

const jsonOf = (value: object): string => {
  const json = enter(value, () => writeObject(value, AS_TEXT));
  return typeof json === 'string' ? json : String(JSON.stringify(json));
};

/** What a response or an event has to say. Their fields are getters of their class, which JSON does not see. */
const factsOf = (value: object): unknown[] | undefined => {
  if ('bodyUsed' in value && 'status' in value) return [value.status, read(value, 'statusText')];
  if (!('preventDefault' in value) || !readText(value, 'type')) return undefined;
  const error = read(value, 'error');
  return [...['type', 'code', 'reason'].map((key) => read(value, key)), isError(error) && display(error)];
};

export const fullObjectText = (value: object): string => {
  const facts = factsOf(value);
  if (facts) return [nameOf(value.constructor), ...facts].filter(Boolean).join(' ');
  return enter(value, () => (isCollection(value) ? jsonOf(value) : objectText(value, jsonOf)));
};
