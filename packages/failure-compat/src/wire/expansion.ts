// A node can be referred to many times, so a short payload can describe a value that takes for ever to
// print. This module estimates the printed size, in time that is linear in the payload.
import { NATIVE_TYPES } from '../native/errors.ts';
import { isErrorType, type Node, type Value, valuesOf } from './format.ts';

/** Printed, a payload may be `factor` times its own size, plus the allowance. */
export interface Limit {
  readonly factor: number;
  readonly allowance: number;
}

interface Vertex {
  node: Node;
  /** The characters of the node, and of each finite node beneath it as often as it is reached. */
  size: number;
  /** How many of its references are not yet in `size`. It stays above 0 if the node leads to a cycle. */
  open: number;
  parents: Vertex[];
}

function ownSize(node: Node): number {
  const texts = [
    node.text,
    node.name,
    node.message,
    node.stack,
    ...Object.keys(node.fields ?? {}),
    ...valuesOf(node),
  ];
  return texts.reduce<number>((sum, text) => sum + 2 + (typeof text === 'string' ? text.length : 0), 0);
}

/** A native cause is hidden from printers when a field, such as VError's `jse_cause`, shows it too. */
function referencesOf(node: Node): number[] {
  const indexes = valuesOf(node).flatMap((value) => (Array.isArray(value) ? value : []));
  const cause = node.fields?.cause;
  if (NATIVE_TYPES.includes(node.type) && Array.isArray(cause)) {
    const last = indexes.lastIndexOf(cause[0]);
    if (indexes.indexOf(cause[0]) !== last) indexes.splice(last, 1);
  }
  return indexes;
}

/** Adds up sizes from the leaves. `JSON.stringify` gives up at a cycle, so cyclic nodes count once. */
export function measure(nodes: Node[]): Vertex[] {
  const vertices = nodes.map((node): Vertex => ({ node, size: ownSize(node), open: 0, parents: [] }));
  for (const vertex of vertices) {
    for (const index of referencesOf(vertex.node)) {
      vertices[index]?.parents.push(vertex);
      vertex.open++;
    }
  }
  const finite = vertices.filter(({ open }) => open === 0);
  for (const { size, parents } of finite) {
    for (const parent of parents) {
      parent.size += size;
      if (--parent.open === 0) finite.push(parent);
    }
  }
  return vertices;
}

/** The characters that a value and its report would take. Counting stops once it has passed `most`. */
function printedSize(root: Value, nodes: Node[], most: number): number {
  const vertices = measure(nodes);
  const at = (value: Value | undefined) => (Array.isArray(value) ? vertices[value[0]] : undefined);
  const membersOf = ({ name, fields = {} }: Node) =>
    name === 'SuppressedError' && !fields.errors
      ? [fields.suppressed ?? null, fields.error ?? null]
      : (at(fields.errors)?.node.items ?? []);
  const cyclicSize = vertices.reduce((sum, { open, size }) => (open ? sum + size : sum), 0);
  let total = cyclicSize;

  // A report does not give up at a cycle: it follows the chain of every member until a link repeats.
  const starts = [root];
  const expanded = new Set<Vertex>();
  for (const start of starts) {
    const seen = new Set<Vertex>();
    for (let link = at(start); link && !seen.has(link) && total <= most;) {
      seen.add(link);
      const { type, fields, items } = link.node;
      // A link that is not an error is shown as JSON, which may get through every cyclic node.
      total += link.open && !isErrorType(type) ? cyclicSize : link.size;
      if (!link.open) break;
      if (!expanded.has(link)) {
        expanded.add(link);
        for (const member of membersOf(link.node)) {
          total += typeof member === 'string' ? member.length + 2 : 2;
          starts.push(member);
        }
      }
      link = at(type === 'Failure' ? items?.[0] : fields?.cause);
    }
  }
  return total;
}

/** How many characters longer a payload would have to be to keep within a limit. It is exact up to `most`. */
export function paddingNeeded(root: Value, nodes: Node[], { factor, allowance }: Limit, most = 0): number {
  const size = nodes.reduce((sum, node) => sum + ownSize(node), 0);
  const printed = printedSize(root, nodes, (size + most) * factor + allowance);
  return Math.max(0, Math.ceil((printed - allowance) / factor - size));
}
