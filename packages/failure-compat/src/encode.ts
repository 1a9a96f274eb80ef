import { Backtrace, isResult } from 'failure-core';
import { isError, read, readText } from 'failure-readers';
import { encodeError, type Writer } from './encode-error.ts';
import { MAX_DIGITS, MAX_NODES, MAX_VALUES, type Node, type Value, type WireFrame } from './wire.ts';

const TOO_LARGE = '[too large]';

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

/** Whether an object is a literal or has no prototype, in any realm. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Writes a graph of values as a flat list of nodes, breadth first and so without recursion. */
export class Encoder implements Writer {
  private readonly pending = new Map<unknown, { index: number; shallow: boolean }>();
  private readonly backtraces = new Map<Backtrace, number>();
  private valueCount = 0;
  readonly withStacks: boolean;

  constructor(withStacks: boolean) {
    this.withStacks = withStacks;
  }

  value(value: unknown, shallow: boolean): Value {
    this.valueCount++;
    const isNumber = Number.isFinite(value) && !Object.is(value, -0);
    if (isNumber || value === null || typeof value === 'string' || typeof value === 'boolean')
      return value as Value;
    if (typeof value === 'symbol') return value.toString();
    if (typeof value === 'function') return '[function]';

    // A Map takes -0 for 0, which never gets here, so the key stays unambiguous.
    let entry = this.pending.get(value);
    if (!entry) {
      if (this.pending.size >= MAX_NODES) return TOO_LARGE;
      this.pending.set(value, (entry = { index: this.pending.size, shallow }));
    }
    return [entry.index];
  }

  backtrace(backtrace: Backtrace): number | undefined {
    if (this.withStacks && !this.backtraces.has(backtrace))
      this.backtraces.set(backtrace, this.backtraces.size);
    return this.backtraces.get(backtrace);
  }

  /** Encodes every value met so far, and those that they hold. */
  finish(): { nodes: Node[]; backtraces?: WireFrame[][] } {
    const nodes: Node[] = [];
    for (const [value, { shallow }] of this.pending) {
      try {
        nodes.push(this.node(value, shallow));
      } catch {
        nodes.push({ type: 'String', text: '[unreadable]' }); // A revoked proxy, or a `toJSON` that throws.
      }
    }
    const frames = [...this.backtraces.keys()].map((backtrace) => backtrace.frames);
    // JSON drops the parts of a frame that are undefined.
    return frames.length
      ? { nodes, backtraces: JSON.parse(JSON.stringify(frames)) as WireFrame[][] }
      : { nodes };
  }

  private node(value: unknown, shallow: boolean): Node {
    const text = (content: string): Node => ({ type: 'String', text: content });
    const list = (type: string, count: number, items: () => unknown[]): Node =>
      this.valueCount + count > MAX_VALUES
        ? text(TOO_LARGE)
        : { type, items: items().map((item) => this.value(item, shallow)) };

    if (value === undefined) return { type: 'Undefined' };
    if (typeof value === 'number') return { type: 'Number', text: value === 0 ? '-0' : String(value) };
    if (typeof value === 'bigint') {
      const digits = String(value);
      return digits.length > MAX_DIGITS ? text(digits) : { type: 'BigInt', text: digits };
    }
    if (isError(value)) return encodeError(value, this);
    if (isResult(value))
      return list(value.ok ? 'Ok' : 'Err', 1, () => [value.ok ? value.value : value.error]);
    if (Array.isArray(value)) return list('Array', value.length, () => Array.from(value as unknown[]));
    if (value instanceof Backtrace) return text(this.withStacks ? value.toString() : '[backtrace]');

    // The tag is the same in every realm, where the class is not.
    switch (tagOf(value)) {
      case 'Date':
        return { type: 'Date', text: String((value as Date).getTime()) };
      case 'RegExp':
        return text((value as RegExp).toString());
      case 'Map': {
        const map = value as Map<unknown, unknown>;
        return list('Map', map.size * 2, () => [...map].flat());
      }
      case 'Set': {
        const set = value as Set<unknown>;
        return list('Set', set.size, () => [...set]);
      }
      case 'Uint8Array':
        return {
          type: 'Bytes',
          text: Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, '0')).join(''),
        };
    }

    let source = value as object;
    if (!isPlain(source)) {
      const json: unknown = (source as { toJSON?: () => unknown }).toJSON?.();
      if (typeof json === 'string') return text(json);
      if (shallow) return text(`[${readText(source.constructor, 'name') || 'object'}]`);
      if (Array.isArray(json)) return this.node(json, shallow);
      if (typeof json === 'object' && json !== null) source = json;
    }
    const keys = Object.keys(source);
    if (this.valueCount + keys.length > MAX_VALUES) return text(TOO_LARGE);
    return {
      type: 'Object',
      fields: Object.fromEntries(keys.map((key) => [key, this.value(read(source, key), shallow)])),
    };
  }
}
