import { RESERVED_FIELDS } from '../../native/errors.ts';
import { DeserializeError } from './deserialize-error.ts';
import {
  FAILURE_TYPES,
  isErrorType,
  MAX_DIGITS,
  MAX_NODES,
  MAX_VALUES,
  type Node,
  TOO_LARGE,
  UNREADABLE,
  type Value,
  VERSION,
  type WireFrame,
} from '../format.ts';

/** A checked copy of untrusted input. Nothing later reads the input itself. */
export interface Payload {
  ok: boolean;
  root: Value;
  nodes: Node[];
  backtraces: WireFrame[][];
}

const TEXT_FORMS = new Map([
  ['String', /^/],
  ['Number', /^(?:NaN|-?Infinity|-0)$/],
  ['BigInt', /^-?\d+$/],
  ['Date', /^(?:NaN|-?\d{1,16})$/],
  ['Bytes', /^[\da-f]*$/],
]);

function refuse(path: string, problem: string): never {
  throw new DeserializeError('malformed', `${path} ${problem}`);
}

function record(input: unknown, path: string): Record<string, unknown> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) refuse(path, 'must be an object');
  return input as Record<string, unknown>;
}

function string(input: unknown, path: string): string {
  return typeof input === 'string' ? input : refuse(path, 'must be a string');
}

function index(input: unknown, count: number, path: string, what: string): number {
  const isValid = typeof input === 'number' && Number.isInteger(input) && input >= 0 && input < count;
  return isValid ? input : refuse(path, `refers to no ${what}`);
}

function readFrame(input: unknown, path: string): WireFrame {
  const { function: name, file, line, column } = record(input, path);
  const position = (part: unknown, key: string) => index(part, 2 ** 32, `${path}.${key}`, 'position');
  return {
    ...(name !== undefined && { function: string(name, `${path}.function`) }),
    ...(file !== undefined && { file: string(file, `${path}.file`) }),
    ...(line !== undefined && { line: position(line, 'line') }),
    ...(column !== undefined && { column: position(column, 'column') }),
  };
}

class Reader {
  private valuesLeft = MAX_VALUES + MAX_NODES;
  private nodeCount = 0;
  private backtraceCount = 0;

  payload(input: Record<string, unknown>, ok: boolean): Payload {
    const { nodes, backtraces = [] } = input;
    if (!Array.isArray(nodes)) refuse('nodes', 'must be an array');
    if (nodes.length > MAX_NODES)
      throw new DeserializeError('too-large', `it has more than ${MAX_NODES} nodes`);
    this.nodeCount = nodes.length;
    const frames = this.list(backtraces, 'backtraces', (list, path) => this.list(list, path, readFrame));
    this.backtraceCount = frames.length;
    return {
      ok,
      root: ok ? this.value(input.value, 'value') : this.value(input.error, 'error'),
      nodes: this.list(nodes, 'nodes', (node, path) => this.node(record(node, path), path)),
      backtraces: frames,
    };
  }

  private spend(count: number): void {
    this.valuesLeft -= count;
    if (this.valuesLeft < 0) throw new DeserializeError('too-large', `it has more than ${MAX_VALUES} values`);
  }

  private list<T>(input: unknown, path: string, readItem: (item: unknown, path: string) => T): T[] {
    if (!Array.isArray(input)) refuse(path, 'must be an array');
    const { length } = input;
    this.spend(length);
    return Array.from({ length }, (_, position) => readItem(input[position], `${path}[${position}]`));
  }

  private value(input: unknown, path: string): Value {
    if (input === null || typeof input === 'string' || typeof input === 'boolean') return input;
    if (typeof input === 'number' && Number.isFinite(input)) return input;
    if (!Array.isArray(input) || input.length !== 1) refuse(path, 'must be a JSON primitive or a reference');
    return [index(input[0], this.nodeCount, path, 'node')];
  }

  private fields(input: unknown, path: string): Record<string, Value> {
    const entries = Object.entries(record(input, path));
    this.spend(entries.length);
    // A key is the sender's text, and may be of any length.
    return Object.fromEntries(
      entries.map(([key, value]) => [key, this.value(value, `${path}.${key.slice(0, 40)}`)]),
    );
  }

  private items(input: unknown, path: string, type: string): Value[] {
    const items = this.list(input, path, (item, itemPath) => this.value(item, itemPath));
    if (type === 'Map' && items.length % 2) refuse(path, 'must hold pairs');
    if (['Ok', 'Err', 'Failure'].includes(type) && items.length !== 1) refuse(path, 'must hold one value');
    return items;
  }

  private node(input: Record<string, unknown>, path: string): Node {
    const type = string(input.type, `${path}.type`);
    if (isErrorType(type)) return this.error(input, path, type);
    if (type === 'Undefined') return { type };
    if (type === 'Object') return { type, fields: this.fields(input.fields, `${path}.fields`) };
    if (['Array', 'Map', 'Set', 'Ok', 'Err'].includes(type))
      return { type, items: this.items(input.items, `${path}.items`, type) };

    const form = TEXT_FORMS.get(type) ?? refuse(`${path}.type`, 'is not a known type');
    const text = string(input.text, `${path}.text`);
    if (type === 'BigInt' && text.length > MAX_DIGITS) {
      throw new DeserializeError('too-large', `${path}.text has more than ${MAX_DIGITS} digits`);
    }
    if (!form.test(text) || (type === 'Bytes' && text.length % 2))
      refuse(`${path}.text`, `is not a valid ${type}`);
    return input.class === undefined
      ? { type, text }
      : { type, text, class: string(input.class, `${path}.class`) };
  }

  private error(input: Record<string, unknown>, path: string, type: string): Node {
    const { stack, backtrace } = input;
    const node: Node = {
      type,
      name: string(input.name, `${path}.name`),
      message: string(input.message, `${path}.message`),
    };
    if (stack !== undefined) node.stack = string(stack, `${path}.stack`);
    if (backtrace !== undefined)
      node.backtrace = index(backtrace, this.backtraceCount, `${path}.backtrace`, 'backtrace');
    if (type === 'Failure') return { ...node, items: this.items(input.items, `${path}.items`, type) };

    const fields = this.fields(input.fields, `${path}.fields`);
    for (const key of RESERVED_FIELDS)
      if (Object.hasOwn(fields, key)) refuse(`${path}.fields.${key}`, 'is reserved');
    if (FAILURE_TYPES.includes(type)) string(fields.kind, `${path}.fields.kind`);
    return { ...node, fields };
  }
}

/** What no single node shows: that a `Failure` wraps no `Failure`, and that an aggregate has a list or a marker. */
function checkReferences(nodes: Node[]): void {
  const nodeAt = (value: Value | undefined) => (Array.isArray(value) ? nodes[value[0]] : undefined);
  nodes.forEach(({ type, items, fields }, position) => {
    if (type === 'Failure' && nodeAt(items?.[0])?.type === 'Failure')
      refuse(`nodes[${position}]`, 'wraps another Failure');
    if (type !== 'AggregateFail' || nodeAt(fields?.errors)?.type === 'Array') return;
    const marker = nodeAt(fields?.errors)?.text ?? fields?.errors;
    if (marker !== TOO_LARGE && marker !== UNREADABLE)
      refuse(`nodes[${position}].fields.errors`, 'must refer to an Array');
  });
}

/** Checks and copies a payload of an error or of a `Result`. Throws a `DeserializeError` for a bad one. */
export function readPayload(data: unknown, holds: 'error' | 'result'): Payload {
  if (typeof data === 'string') refuse('the payload', 'is a string; pass it through JSON.parse first');
  const input = record(data, 'the payload');
  const { format, version, ok } = input;
  if (format !== 'failure') refuse('format', "must be 'failure'");
  if (typeof version === 'number' && Number.isInteger(version) && version > VERSION) {
    const problem = `version ${version} is newer than this failure-compat, which reads up to version ${VERSION}`;
    throw new DeserializeError('newer-version', problem);
  }
  if (version !== VERSION) refuse('version', 'must be a whole number from 1');
  if (holds === 'result' && typeof ok !== 'boolean')
    refuse('ok', 'must be a boolean; for an error, use deserialize');
  if (holds === 'error' && ok === true) refuse('the payload', 'holds an Ok; use deserializeResult');

  const payload = new Reader().payload(input, ok === true);
  checkReferences(payload.nodes);
  return payload;
}
