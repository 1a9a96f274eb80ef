import { isFail } from 'failure-core';
import { causeOf, display, isContext, read, readText } from 'failure-internal';
import { isFromClient, membersOf, unerased, withoutCredentials } from 'failure-internal/full';
import { hasEngineStack } from '../../base/engine-stack.ts';
import { hiddenKeysOf, isSuppressed, keysOf, nativeTypeOf, RESERVED_FIELDS } from '../../native/errors.ts';
import { type Node, TOO_LARGE, type Value } from '../format.ts';
import { isForeignError } from './maker.ts';
import { messageOf, stackOf } from './messages.ts';
import { fieldOf, FOREIGN, FOREIGN_DATA, OWN, type Scope } from './scope.ts';

/** What encoding a value needs from the encoder. */
export interface Writer {
  value(value: unknown, scope: Scope): Value;
  /** The index of an error's backtrace, or `undefined` if it has none or that does not fit. */
  backtraceOf(error: Error): number | undefined;
  /** Whether so many more items or fields are within the limit. */
  hasRoomFor(count: number): boolean;
  /** Counts text towards its limit, unless it would pass it. */
  takeText(length: number): boolean;
  /** Removes the credentials in any native message that a text embeds. */
  readonly redact: (text: string) => string;
  readonly withStacks: boolean;
  /** The only fields of a native error to write, if the caller listed them. */
  readonly listedFields: readonly string[] | undefined;
}

function typeOf(error: Error): string {
  if (!isFail(error)) return nativeTypeOf(error);
  if (unerased(error) !== error) return 'Failure';
  if (isContext(error)) return 'Context';
  return error.kind === 'AggregateFail' && Array.isArray(read(error, 'errors')) ? 'AggregateFail' : 'Fail';
}

type Field = [key: string, value: unknown, scope: Scope];

function ownFields(error: Error, type: string): Field[] {
  const keys = new Set([...(isFail(error) ? ['kind'] : []), ...keysOf(error), ...hiddenKeysOf(type)]);
  // A `Cancelled` hides its member from equality.
  if (isFail(error) && membersOf(error).length > 0) keys.add('errors');
  return [...keys].map((key) => {
    const value = fieldOf(error, key, OWN);
    // A context's text is both its message and its data.
    if (key === 'data' && value === display(error)) return [key, messageOf(error), OWN];
    return [key, key === 'kind' && isFail(error) ? display(value) : value, OWN];
  });
}

function foreignFields(error: Error, type: string, listed: readonly string[] | undefined): Field[] {
  const links = hiddenKeysOf(isSuppressed(error) ? 'SuppressedError' : type);
  if (membersOf(error).length > 0 && !isSuppressed(error)) links.push('errors');
  // zod hides its issues, which are all that its error has to say.
  const hidden = Array.isArray(read(error, 'issues')) ? ['issues'] : [];
  const keys = listed?.filter((key) => key in error) ?? [...keysOf(error), ...hidden];
  return [...new Set([...keys, ...links])].map((key) => {
    // A field that is asked for by name is sent, but what it holds is still the other library's.
    const value = fieldOf(error, key, listed ? OWN : FOREIGN);
    const isRequest = typeof value === 'string' && isFromClient(error);
    return [
      key,
      isRequest ? withoutCredentials(value, true) : value,
      key === 'data' ? FOREIGN_DATA : FOREIGN,
    ];
  });
}

function encodeFields(error: Error, type: string, writer: Writer): Record<string, Value> {
  const fields = isForeignError(error)
    ? foreignFields(error, type, writer.listedFields)
    : ownFields(error, type);
  return Object.fromEntries(
    fields.flatMap(([key, field, scope]): [string, Value][] => {
      const value = key === 'cause' ? causeOf(error) : field;
      const isAbsent = value === undefined && (key === 'cause' || key === 'data');
      if (isAbsent || typeof value === 'function' || RESERVED_FIELDS.includes(key)) return [];
      return [[writer.redact(key), writer.value(value, scope)]];
    }),
  );
}

/** The node for a failure or a native error. */
export function encodeError(error: Error, writer: Writer): Node {
  const type = typeOf(error);
  const text = (content: string) => (writer.takeText(content.length) ? writer.redact(content) : TOO_LARGE);
  const node: Node = {
    type,
    name: text(readText(error, 'name') ?? 'Error'),
    message: text(messageOf(error)),
  };
  // Beside its keys, an error has at most four fields that are hidden.
  if (!writer.hasRoomFor(keysOf(error).length + 4)) return { type: 'String', text: TOO_LARGE };
  if (type === 'Failure') node.items = [writer.value(unerased(error), OWN)];
  else node.fields = encodeFields(error, type, writer);
  if (!writer.withStacks) return node;

  const index = writer.backtraceOf(error);
  if (index !== undefined) node.backtrace = index;
  const stack = hasEngineStack(error) && stackOf(error);
  if (stack) node.stack = text(stack);
  return node;
}
