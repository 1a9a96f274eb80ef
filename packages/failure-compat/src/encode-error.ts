import { type Backtrace, isFail } from 'failure-core';
import { causeOf, display, isContext, read, readText, unerased } from 'failure-readers';
import { hiddenKeysOf, keysOf, nativeTypeOf } from './native.ts';
import { type Node, RESERVED_FIELDS, type Value } from './wire.ts';

/** What encoding an error needs from the encoder. */
export interface Writer {
  /** `shallow` leaves out the insides of class instances. */
  value(value: unknown, shallow: boolean): Value;
  /** The index of a backtrace, or `undefined` when backtraces are not wanted. */
  backtrace(backtrace: Backtrace): number | undefined;
  readonly withStacks: boolean;
}

function typeOf(error: Error): string {
  if (!isFail(error)) return nativeTypeOf(error);
  if (unerased(error) !== error) return 'Failure';
  if (isContext(error)) return 'Context';
  return error.kind === 'AggregateFail' && Array.isArray(read(error, 'errors')) ? 'AggregateFail' : 'Fail';
}

function fieldsOf(error: Error, type: string): [string, unknown][] {
  const keys = new Set([...(isFail(error) ? ['kind'] : []), ...keysOf(error), ...hiddenKeysOf(type)]);
  return [...keys].flatMap((key): [string, unknown][] => {
    const value = key === 'cause' ? causeOf(error) : read(error, key);
    if (key === 'kind' && isFail(error)) return [[key, display(value)]];
    const isAbsent = value === undefined && (key === 'cause' || key === 'data');
    return isAbsent || typeof value === 'function' || RESERVED_FIELDS.includes(key) ? [] : [[key, value]];
  });
}

/** The node for a failure or a native error. */
export function encodeError(error: Error, writer: Writer): Node {
  const type = typeOf(error);
  const node: Node = { type, name: readText(error, 'name') ?? 'Error', message: display(error) };
  if (type === 'Failure') {
    node.items = [writer.value(unerased(error), false)];
  } else {
    // A native error may hold a socket or a request, and with it half the process and its secrets.
    const isShallow = (key: string) => !isFail(error) && key !== 'data';
    node.fields = Object.fromEntries(
      fieldsOf(error, type).map(([key, value]) => [key, writer.value(value, isShallow(key))]),
    );
  }

  const backtrace =
    isFail(error) && error.backtrace?.isEmpty === false ? writer.backtrace(error.backtrace) : undefined;
  if (backtrace !== undefined) node.backtrace = backtrace;
  const stack = writer.withStacks && !isFail(error) && readText(error, 'stack');
  if (stack) node.stack = stack;
  return node;
}
