import { isFail } from 'failure-core';
import { causeOf, display, isContext, isError, read, readText, unerased } from 'failure-readers';
import { hiddenKeysOf, keysOf, nativeTypeOf, RESERVED_FIELDS } from '../../native/errors.ts';
import { fieldOf, FOREIGN, FOREIGN_DATA, OWN, type Scope } from './scope.ts';
import { withBareAddresses } from './secrets.ts';
import { type Node, TOO_LARGE, type Value } from '../format.ts';

/** What encoding a value needs from the encoder. */
export interface Writer {
  value(value: unknown, scope: Scope): Value;
  /** The index of an error's backtrace, or `undefined` if it has none or that does not fit. */
  backtraceOf(error: Error): number | undefined;
  /** Whether so many more items or fields are within the limit. */
  hasRoomFor(count: number): boolean;
  /** Counts text towards its limit, unless it would pass it. */
  takeText(length: number): boolean;
  readonly withStacks: boolean;
}

function typeOf(error: Error): string {
  if (!isFail(error)) return nativeTypeOf(error);
  if (unerased(error) !== error) return 'Failure';
  if (isContext(error)) return 'Context';
  return error.kind === 'AggregateFail' && Array.isArray(read(error, 'errors')) ? 'AggregateFail' : 'Fail';
}

function scopeOf(error: Error, key: string): Scope {
  if (isFail(error)) return OWN;
  if (key !== 'data') return FOREIGN;
  // A native error with a kind is what `toError` made of a failure.
  return readText(error, 'kind') === undefined ? FOREIGN_DATA : OWN;
}

function encodeFields(error: Error, type: string, writer: Writer): Record<string, Value> {
  const keys = new Set([...(isFail(error) ? ['kind'] : []), ...keysOf(error), ...hiddenKeysOf(type)]);
  // zod hides its issues, which are all that its error has to say.
  if (!isFail(error) && Array.isArray(read(error, 'issues'))) keys.add('issues');
  const fields = [...keys].flatMap((key): [string, Value][] => {
    if (RESERVED_FIELDS.includes(key)) return [];
    if (key === 'kind' && isFail(error)) return [[key, writer.value(display(read(error, key)), OWN)]];
    const scope = scopeOf(error, key);
    const value = key === 'cause' ? causeOf(error) : fieldOf(error, key, scope);
    const isAbsent = value === undefined && (key === 'cause' || key === 'data');
    return isAbsent || typeof value === 'function' ? [] : [[key, writer.value(value, scope)]];
  });
  return Object.fromEntries(fields);
}

/** The node for a failure or a native error. */
export function encodeError(error: Error, writer: Writer): Node {
  const type = typeOf(error);
  const source = unerased(error);
  const text = (content: string) => {
    if (!writer.takeText(content.length)) return TOO_LARGE;
    return isError(source) && !isFail(source) ? withBareAddresses(source, content) : content;
  };
  const node: Node = { type, name: text(readText(error, 'name') ?? 'Error'), message: text(display(error)) };
  // Beside its keys, an error has at most four fields that are hidden.
  if (!writer.hasRoomFor(keysOf(error).length + 4)) return { type: 'String', text: TOO_LARGE };
  if (type === 'Failure') node.items = [writer.value(unerased(error), OWN)];
  else node.fields = encodeFields(error, type, writer);
  if (!writer.withStacks) return node;

  const index = writer.backtraceOf(error);
  if (index !== undefined) node.backtrace = index;
  const stack = !isFail(error) && readText(error, 'stack');
  if (stack) node.stack = text(stack);
  return node;
}
