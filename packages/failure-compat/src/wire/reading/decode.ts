import { AggregateFail, Context, err, Fail, Failure, isFail, ok } from 'failure-core';
import { causeOf, hide, read, readText } from 'failure-internal';
import { nativeInstance, ownStack, showFields } from 'failure-internal/full';
import { fromHex } from '../bytes.ts';
import { createNative, define, hiddenKeysOf } from '../../native/errors.ts';
import type { Payload } from './read-payload.ts';
import { StoredBacktrace } from './stored-backtrace.ts';
import { FAILURE_TYPES, isErrorType, type Node, type Value } from '../format.ts';

type Prototypes = Map<string, object>;

/** No constructor runs: the message is the sender's, and a display function never meets unchecked data. */
function createFailure(prototype: object, name: string, message: string): object {
  const type = prototype.constructor as typeof Fail;
  const failure = type.native ? nativeInstance(type, message) : (Object.create(prototype) as object);
  // `fill` sets the kind and data.
  for (const [key, value] of Object.entries({ name, kind: '', message, data: undefined }))
    define(failure, key, value);
  return failure;
}

function createError({ type, name = '', message = '', stack, fields }: Node, prototypes: Prototypes): object {
  const listed = prototypes.get(name);
  if (!FAILURE_TYPES.includes(type)) {
    // `toError` leaves the name and kind of a failure on a native error.
    if (isFail(listed) && typeof fields?.kind === 'string' && fields.kind !== 'Context') {
      return createFailure(listed, name, message);
    }
    const error = createNative(type, name, message, stack);
    return listed && !isFail(listed) ? (Object.setPrototypeOf(error, listed) as object) : error;
  }
  const usual = { Context, AggregateFail, Failure }[type] ?? Fail;
  // A `Context` or a `Failure` takes its name from the error inside it, so the name does not tell its class.
  const prototype = type !== 'Context' && type !== 'Failure' && isFail(listed) ? listed : usual.prototype;
  return createFailure(prototype, name, message);
}

/** A scalar, or an empty container. Contents come afterwards, so that they can refer back to it. */
function create(node: Node, prototypes: Prototypes): unknown {
  const { type, text = '' } = node;
  if (isErrorType(type)) return createError(node, prototypes);
  switch (type) {
    case 'String':
      return text;
    case 'Number':
      return Number(text);
    case 'BigInt':
      return BigInt(text);
    case 'Date':
      return new Date(Number(text));
    case 'Bytes':
      return fromHex(text, node.class);
    case 'Object':
      return {};
    case 'Array':
      return [];
    case 'Map':
      return new Map();
    case 'Set':
      return new Set();
    case 'Ok':
      return ok();
    case 'Err':
      return err(undefined);
    default:
      return undefined;
  }
}

function fill(
  target: unknown,
  { type, items = [], fields = {} }: Node,
  resolve: (value: Value) => unknown,
): void {
  const contents = items.map(resolve);
  if (target instanceof Map) {
    for (let at = 0; at < contents.length; at += 2) target.set(contents[at], contents[at + 1]);
  } else if (target instanceof Set) {
    for (const item of contents) target.add(item);
  } else if (Array.isArray(target)) {
    for (const item of contents) target.push(item);
  } else if (type === 'Ok' || type === 'Err') {
    define(target as object, type === 'Ok' ? 'value' : 'error', contents[0]);
  } else if (type === 'Failure') {
    hide(target, 'wrapped', contents[0]);
  }

  for (const [key, value] of Object.entries(fields)) {
    // A payload must not replace the methods of an error.
    if (type !== 'Object' && key !== 'cause' && typeof read(target, key) === 'function') continue;
    const isHidden = type !== 'Object' && !isFail(target) && hiddenKeysOf(type).includes(key);
    (isHidden ? hide : define)(target as object, key, resolve(value));
  }
}

/** A `Failure` has the kind, data, cause and fields of what it wraps, which by now is whole. */
function copyFromWrapped(failure: Failure): void {
  const wrapped = failure.asFail();
  failure.kind = readText(wrapped, 'kind') ?? 'Failure';
  failure.data = read(wrapped, 'data');
  if (causeOf(wrapped) !== undefined) failure.cause = causeOf(wrapped);
  showFields(failure, wrapped);
}

/** Builds the value that a checked payload describes. */
export function decode({ root, nodes, backtraces }: Payload, prototypes: Prototypes): unknown {
  const values = nodes.map((node) => create(node, prototypes));
  const resolve = (value: Value) => (Array.isArray(value) ? values[value[0]] : value);
  nodes.forEach((node, index) => {
    fill(values[index], node, resolve);
  });

  const stored = backtraces.map((frames) => new StoredBacktrace(frames));
  nodes.forEach(({ type, backtrace = -1 }, index) => {
    const value = values[index];
    if (type === 'Failure') copyFromWrapped(value as Failure);
    if (value instanceof AggregateFail && typeof value.errors === 'string') value.errors = [value.errors];
    if (isErrorType(type) && stored[backtrace])
      ownStack(hide(value as Error, 'backtrace', stored[backtrace]));
  });
  return resolve(root);
}
