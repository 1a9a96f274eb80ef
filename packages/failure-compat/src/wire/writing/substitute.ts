import { isResult } from 'failure-core';
import { isError, read } from 'failure-internal';
import { REDACTED } from 'failure-internal/full';
import { UNREADABLE } from '../format.ts';
import { BODY_FIELDS, isRedacted, STATUS_FIELDS } from './redacted-fields.ts';
import { classOf, isInstance, makerOf, tagOf } from './maker.ts';
import { FOREIGN_DATA, RECEIVED, type Scope } from './scope.ts';

/** The status and the received body of a response, and a marker for each part that is redacted. */
function statusAndBodyOf(response: object): object {
  const kept = [...STATUS_FIELDS, ...BODY_FIELDS]
    .map((key) => [key, read(response, key)] as const)
    .filter(([, value]) => value !== undefined && typeof value !== 'function');
  const redacted = Object.keys(response).filter((key) => isRedacted(response, key, read(response, key)));
  return Object.fromEntries([...redacted.map((key) => [key, REDACTED] as const), ...kept]);
}

function jsonOf(value: object, scope: Scope): unknown {
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== 'function') return value;
  const json: unknown = toJSON.call(value);
  const isClosed = isInstance(value) && !scope.opensInstances && typeof json === 'object' && json !== null;
  return isClosed ? `[${classOf(value)}]` : json;
}

/** What is written in place of an object, and in which scope: the object, a part of it, its JSON or a marker. */
export function substituteFor(value: object, scope: Scope): [content: unknown, scope: Scope] {
  try {
    const tag = tagOf(value);
    // Our own nodes keep more of these than their `toJSON` does.
    if (isError(value) || isResult(value) || tag === 'Date' || ArrayBuffer.isView(value))
      return [value, scope];
    if (['Number', 'String', 'Boolean', 'BigInt'].includes(tag)) return [value.valueOf(), scope];
    // Asked before `toJSON`, which in a client's objects writes the request.
    switch (makerOf(value)) {
      case 'response':
        return [statusAndBodyOf(value), RECEIVED];
      case 'channel':
        return [`[${classOf(value)}]`, scope];
      case 'holder':
        return [jsonOf(value, scope), scope.redactsFields ? scope : FOREIGN_DATA];
      default:
        return [jsonOf(value, scope), scope];
    }
  } catch {
    return [UNREADABLE, scope]; // A revoked proxy, or a `toJSON` that throws.
  }
}
