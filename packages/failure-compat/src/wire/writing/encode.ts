import { Backtrace, type Frame } from 'failure-core';
import { causeOf, isError } from 'failure-internal';
import { capturedBy, Redactor, unerased, withoutCredentials } from 'failure-internal/full';
import type { Writer } from './encode-error.ts';
import { encodeValue } from './encode-value.ts';
import { OWN, type Scope } from './scope.ts';
import { substituteFor } from './substitute.ts';
import {
  MAX_NODES,
  MAX_TEXT,
  MAX_VALUES,
  type Node,
  TOO_LARGE,
  UNREADABLE,
  type Value,
  type WireFrame,
} from '../format.ts';

interface Entry {
  content: Parameters<typeof encodeValue>[0];
  scope: Scope;
}

/** The parts of a frame that a reader accepts. A provider of the user's own may have written anything. */
function wireFrame({ function: name, file, line, column }: Frame): WireFrame {
  const isPosition = (part: number | undefined): part is number => part !== undefined && part === part >>> 0;
  return {
    ...(typeof name === 'string' && { function: name }),
    ...(typeof file === 'string' && { file }),
    ...(isPosition(line) && { line }),
    ...(isPosition(column) && { column }),
  };
}

/** Writes a graph of values as a flat list of nodes, breadth first and so without recursion. */
export class Encoder implements Writer {
  private readonly pending: Entry[] = [];
  /** The node of each value in each scope. One that the user and a library share is written once for each. */
  private readonly indexes = new Map<Scope, Map<unknown, number>>();
  private readonly backtraces = new Map<Backtrace, number>();
  private readonly traces = new Map<unknown, Backtrace>();
  private readonly frames: WireFrame[][] = [];
  private valuesLeft = MAX_VALUES;
  private textLeft = MAX_TEXT;
  /** Whether any node is referred to twice. */
  isShared = false;
  readonly withStacks: boolean;
  readonly listedFields: readonly string[] | undefined;
  readonly redact: (text: string) => string;

  constructor(root: unknown, withStacks: boolean, listedFields: readonly string[] | undefined) {
    this.redact = new Redactor(root).redact;
    this.withStacks = withStacks;
    this.listedFields = listedFields;
  }

  hasRoomFor(count: number): boolean {
    return count <= this.valuesLeft;
  }

  takeText(length: number): boolean {
    if (length > this.textLeft) return false;
    this.textLeft -= length;
    return true;
  }

  private indexesIn(scope: Scope): Map<unknown, number> {
    const indexes = this.indexes.get(scope) ?? new Map<unknown, number>();
    this.indexes.set(scope, indexes);
    return indexes;
  }

  value(value: unknown, outer: Scope): Value {
    this.valuesLeft--;
    const isObject = typeof value === 'object' && value !== null;
    // An error sets the scope of its own fields, so it is the same wherever it stands.
    const indexes = this.indexesIn(isObject && !isError(value) ? outer : OWN);
    // A Map takes 0 and -0 for one key, and only -0 has a node.
    const known = Object.is(value, 0) ? undefined : indexes.get(value);
    if (known !== undefined) {
      this.isShared = true;
      return [known];
    }

    const [content, scope] = isObject ? substituteFor(value, outer) : [value, outer];
    if (typeof content === 'string') {
      if (!this.takeText(content.length)) return TOO_LARGE;
      return this.redact(scope.redactsUrls ? withoutCredentials(content, false) : content);
    }
    if (typeof content === 'symbol') return content.toString();
    if (typeof content === 'function') return '[function]';
    if (content === null || typeof content === 'boolean') return content;
    if (typeof content === 'number' && Number.isFinite(content) && !Object.is(content, -0)) return content;

    // One node is kept free for padding.
    const index = this.pending.length;
    if (index >= MAX_NODES - 1) return TOO_LARGE;
    this.pending.push({ content, scope });
    indexes.set(value, index);
    return [index];
  }

  /** An error's return trace includes those of its causes, so they all share one entry in the payload. */
  private traceOf(error: Error): Backtrace | undefined {
    const trace = this.traces.get(error) ?? Backtrace['~traceOf']?.(error);
    if (trace) this.traces.set(unerased(error), trace).set(causeOf(error), trace);
    return trace;
  }

  backtraceOf(error: Error): number | undefined {
    const backtrace = capturedBy<Backtrace>(error) ?? this.traceOf(error);
    if (!backtrace) return undefined;
    if (!this.backtraces.has(backtrace)) {
      const frames = backtrace.frames.map(wireFrame);
      if (!this.hasRoomFor(frames.length + 1)) return undefined;
      this.valuesLeft -= frames.length + 1;
      this.backtraces.set(backtrace, this.frames.push(frames) - 1);
    }
    return this.backtraces.get(backtrace);
  }

  /** Encodes every value met so far, and those that they hold. */
  finish(): { nodes: Node[]; backtraces?: WireFrame[][] } {
    const nodes: Node[] = [];
    for (const { content, scope } of this.pending) {
      try {
        nodes.push(encodeValue(content, scope, this));
      } catch {
        nodes.push({ type: 'String', text: UNREADABLE });
      }
    }
    return this.frames.length ? { nodes, backtraces: this.frames } : { nodes };
  }
}
