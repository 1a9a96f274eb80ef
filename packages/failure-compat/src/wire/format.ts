// The wire format, as docs/wire-format.md describes it. Released payloads must open for ever.
import { NATIVE_TYPES } from '../native/errors.ts';

export const VERSION = 1;

/** The most nodes in a payload. */
export const MAX_NODES = 500_000;
/** The most items and fields, over all nodes. */
export const MAX_VALUES = 5_000_000;
/** The most digits in a bigint. Parsing them takes more than linear time. */
export const MAX_DIGITS = 20_000;
/** The most characters of text that are written, where a byte counts as two. Reading has no such limit. */
export const MAX_TEXT = 100_000_000;

export const TOO_LARGE = '[too large]';
export const UNREADABLE = '[unreadable]';

/** A JSON primitive, or the index of a node. A flat list keeps long chains and cycles within JSON's reach. */
export type Value = string | number | boolean | null | [index: number];

export const FAILURE_TYPES = ['Fail', 'Context', 'AggregateFail', 'Failure'];

export const isErrorType = (type: string) => FAILURE_TYPES.includes(type) || NATIVE_TYPES.includes(type);

/** One error or object, or a scalar that JSON lacks. Which members it has depends on its type. */
export interface Node {
  type: string;
  text?: string;
  /** The class of a `Bytes` node's value. A reader that does not know it gives a `Uint8Array`. */
  class?: string;
  items?: Value[];
  fields?: Record<string, Value>;
  name?: string;
  message?: string;
  stack?: string;
  backtrace?: number;
}

export interface WireFrame {
  function?: string;
  file?: string;
  line?: number;
  column?: number;
}

/** JSON-safe data from `serialize` or `serializeResult`. Send or store it whole. */
export interface Serialized {
  format: 'failure';
  version: number;
  /** Only in a serialized `Result`. */
  ok?: boolean;
  value?: Value;
  error?: Value;
  nodes: Node[];
  backtraces?: WireFrame[][];
}

/** The values that a node holds. */
export function valuesOf({ items = [], fields = {} }: Node): Value[] {
  return [...items, ...Object.values(fields)];
}
