import { Backtrace, isResult } from 'failure-core';
import { isError, isPlain } from 'failure-internal';
import { toHex } from '../bytes.ts';
import { MAX_DIGITS, type Node, TOO_LARGE, type Value } from '../format.ts';
import { encodeError, type Writer } from './encode-error.ts';
import { classOf, tagOf } from './maker.ts';
import { fieldOf, type Scope, screened } from './scope.ts';

const textNode = (text: string): Node => ({ type: 'String', text });

function encodeFields(value: object, scope: Scope, writer: Writer): Node {
  const keys = Object.keys(value);
  // An instance that shows no field keeps its state out of reach, and `{}` would pass for an empty one.
  if (!isPlain(value) && (!scope.opensInstances || keys.length === 0)) return textNode(`[${classOf(value)}]`);
  if (!writer.hasRoomFor(keys.length)) return textNode(TOO_LARGE);
  const fields = new Map<string, Value>();
  for (const key of keys) {
    const redacted = writer.redact(key);
    // Two keys that differed only in a credential are now the same.
    const isTaken = redacted !== key && (fields.has(redacted) || Object.hasOwn(value, redacted));
    fields.set(
      isTaken ? `${redacted} (${fields.size + 1})` : redacted,
      writer.value(fieldOf(value, key, scope), scope),
    );
  }
  return { type: 'Object', fields: Object.fromEntries(fields) };
}

function encodeObject(value: object, scope: Scope, writer: Writer): Node {
  const list = (type: string, count: number, items: () => unknown[]): Node =>
    writer.hasRoomFor(count)
      ? { type, items: items().map((item) => writer.value(item, scope)) }
      : textNode(TOO_LARGE);

  if (isError(value)) return encodeError(value, writer);
  if (isResult(value)) return list(value.ok ? 'Ok' : 'Err', 1, () => [value.ok ? value.value : value.error]);
  if (Array.isArray(value)) return list('Array', value.length, () => Array.from(value as unknown[]));
  if (value instanceof Backtrace) return textNode(writer.withStacks ? value.toString() : '[backtrace]');

  const tag = tagOf(value);
  if (ArrayBuffer.isView(value)) {
    if (!writer.takeText(value.byteLength * 2)) return textNode(TOO_LARGE);
    return { type: 'Bytes', text: toHex(value), ...(tag !== 'Uint8Array' && { class: tag }) };
  }
  switch (tag) {
    case 'Date':
      return { type: 'Date', text: String(new Date((value as Date).getTime()).getTime()) };
    case 'RegExp':
      return textNode(RegExp.prototype.toString.call(value));
    case 'Map': {
      const map = value as Map<unknown, unknown>;
      const entryOf = ([key, item]: [unknown, unknown]) => [
        key,
        typeof key === 'string' ? screened(map, key, item, scope) : item,
      ];
      return list('Map', map.size * 2, () => [...map].flatMap(entryOf));
    }
    case 'Set': {
      const set = value as Set<unknown>;
      return list('Set', set.size, () => [...set]);
    }
    default:
      return encodeFields(value, scope, writer);
  }
}

/** The node for a value that is not a JSON primitive. */
export function encodeValue(value: object | number | bigint | undefined, scope: Scope, writer: Writer): Node {
  if (value === undefined) return { type: 'Undefined' };
  if (typeof value === 'number') return { type: 'Number', text: value === 0 ? '-0' : String(value) };
  if (typeof value === 'object') return encodeObject(value, scope, writer);
  const digits = String(value);
  return digits.length > MAX_DIGITS ? textNode(TOO_LARGE) : { type: 'BigInt', text: digits };
}
