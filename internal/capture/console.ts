// Makes the consoles of Node and Bun show as much of a failure as they do of a native error.
import { Fail, matchError, report } from 'failure-core';
import { isNativeFailure, read } from 'failure-internal';
import { escapeControls } from 'failure-internal/full';
import { host } from './host.ts';
import { nativeStacks } from './native-stacks.ts';

type Options = { readonly depth?: number | null };
type Inspect = (value: unknown, options: Options) => string;

/** Bun prints anything but a native error as an object with all its methods. This returns the report instead. */
function inspectOnBun(this: Fail, _depth: number, options: Options, inspect: Inspect): unknown {
  const data = matchError(this, { _: (subject) => read(subject, 'data') });
  const frames =
    isNativeFailure(this) && !this.backtrace && nativeStacks(this, { limit: Infinity, full: false });
  const sections = [
    `${escapeControls(this.name)}: ${report(this)}`,
    frames,
    data !== undefined && `Data: ${inspect(data, options)}`,
  ];
  return sections.filter(Boolean).join('\n\n');
}

/** Each level indents all that is beneath it, so one print must not follow a chain or a tree without end. */
const MAX_DEPTH = 100;
const MAX_EXPANDED = 1000;

const open = new Set<Fail>();
let expanded = 0;

/**
 * Node cuts off any object with fields at a depth of two, and the cause of a failure is a field. So each failure is
 * printed with the whole depth again. Returning `this` selects the default printing.
 */
function inspectOnNode(this: Fail, depth: number, options: Options, inspect: Inspect): unknown {
  const hasWholeDepth = depth === options.depth || !Number.isFinite(options.depth);
  if (!open.size) expanded = 0;
  if (hasWholeDepth || open.has(this) || open.size >= MAX_DEPTH || expanded >= MAX_EXPANDED) return this;
  expanded++;
  open.add(this);
  try {
    return inspect(this, options);
  } finally {
    open.delete(this);
  }
}

export function adaptToConsole(): void {
  // Deno's console lists the causes of any error.
  if (host.Deno) return;
  Object.defineProperty(Fail.prototype, Symbol.for('nodejs.util.inspect.custom'), {
    configurable: true,
    writable: true,
    value: host.Bun ? inspectOnBun : inspectOnNode,
  });
}
