import { Backtrace, isResult } from 'failure-core';
import { isError, readText } from 'failure-readers';
import { toHex } from '../bytes.ts';
import { encodeError, type Writer } from './encode-error.ts';
import { fieldOf, FOREIGN_DATA, OWN, type Scope } from './scope.ts';
import { isFromHttpClient } from './secrets.ts';
import { MAX_DIGITS, type Node, TOO_LARGE, UNREADABLE } from '../format.ts';

/** The tag is the same in every realm, where the class is not. */
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

const classOf = (value: object) => readText(value.constructor, 'name') || 'object';

/** Whether an object is a literal or has no prototype, in any realm. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What is written in place of an object: the answer of its `toJSON`, a marker, or the object itself. */
export function standInFor(value: object, scope: Scope): unknown {
  try {
    const tag = tagOf(value);
    // Our own nodes keep more of these than their `toJSON` does.
    if (isError(value) || isResult(value) || tag === 'Date' || ArrayBuffer.isView(value)) return value;
    if (['Number', 'String', 'Boolean', 'BigInt'].includes(tag)) return value.valueOf();
    const isInstance = !isPlain(value) && !Array.isArray(value);
    // These hold credentials more often than not, wherever they are.
    if (isInstance && /Headers$|^URLSearchParams$|^FormData$/.test(classOf(value)))
      return `[${classOf(value)}]`;

    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON !== 'function') return value;
    const json: unknown = toJSON.call(value);
    const isClosed = isInstance && !scope.opensInstances && typeof json === 'object' && json !== null;
    return isClosed ? `[${classOf(value)}]` : json;
  } catch {
    return UNREADABLE; // A revoked proxy, or a `toJSON` that throws.
  }
}

const textNode = (text: string): Node => ({ type: 'String', text });

function encodeFields(value: object, scope: Scope, writer: Writer): Node {
  const keys = Object.keys(value);
  // An instance that shows no field keeps its state out of reach, and `{}` would pass for an empty one.
  if (!isPlain(value) && (!scope.opensInstances || keys.length === 0)) return textNode(`[${classOf(value)}]`);
  if (!writer.hasRoomFor(keys.length)) return textNode(TOO_LARGE);
  const inner = scope === OWN && isFromHttpClient(value) ? FOREIGN_DATA : scope;
  const fields = keys.map((key) => [key, writer.value(fieldOf(value, key, inner), inner)] as const);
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
      return list('Map', map.size * 2, () => [...map].flatMap(([key, item]) => [key, item]));
    }
    case 'Set': {
      const set = value as Set<unknown>;
      return list('Set', set.size, () => [...set]);
    }
    default:
      return encodeFields(value, scope, writer);
  }
}

/** The node for a value that is no JSON primitive. */
export function encodeValue(value: object | number | bigint | undefined, scope: Scope, writer: Writer): Node {
  if (value === undefined) return { type: 'Undefined' };
  if (typeof value === 'number') return { type: 'Number', text: value === 0 ? '-0' : String(value) };
  if (typeof value === 'object') return encodeObject(value, scope, writer);
  const digits = String(value);
  return digits.length > MAX_DIGITS ? textNode(TOO_LARGE) : { type: 'BigInt', text: digits };
}
