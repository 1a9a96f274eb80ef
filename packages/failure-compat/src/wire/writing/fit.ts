// `deserialize` refuses a payload whose shared nodes would make it print far larger than it is. This file keeps what
// `serialize` writes within that limit, by adding padding or cutting repeats.
import { type Limit, measure, paddingNeeded } from '../expansion.ts';
import { type Node, TOO_LARGE, type Value } from '../format.ts';

/** The strictest limit of any release, which may be the reader during a rolling deploy. */
const STRICTEST: Limit = { factor: 64, allowance: 250_000 };
const MAX_PADDING = 8_000_000;
/** The largest node that may be referred to again, on each try. The last fits any payload. */
const LARGEST_SHARED = [100_000, 1000, 100];

/** Puts a marker in place of each further reference to a node that is large, or that leads to a cycle. */
function cutRepeats(root: Value, nodes: Node[], largest: number): void {
  const vertices = measure(nodes);
  const met = new Set(Array.isArray(root) ? root : []);
  const cut = (value: Value): Value => {
    if (!Array.isArray(value)) return value;
    const [index] = value;
    const vertex = vertices[index];
    if (met.has(index) && vertex && (vertex.open > 0 || vertex.size > largest)) return TOO_LARGE;
    met.add(index);
    return value;
  };
  // Nodes are in the order in which they were met, so each keeps the reference that led to it.
  for (const node of nodes) {
    if (node.items) node.items = node.items.map(cut);
    if (node.fields) {
      node.fields = Object.fromEntries(Object.entries(node.fields).map(([key, value]) => [key, cut(value)]));
    }
  }
}

/** Pads a payload whose nodes are much shared, so that it opens whole. One that would explode loses repeats. */
export function fit(root: Value, nodes: Node[]): void {
  let padding = paddingNeeded(root, nodes, STRICTEST, MAX_PADDING);
  for (const largest of LARGEST_SHARED) {
    if (padding <= MAX_PADDING) break;
    cutRepeats(root, nodes, largest);
    padding = paddingNeeded(root, nodes, STRICTEST, MAX_PADDING);
  }
  if (padding) nodes.push({ type: 'String', text: ' '.repeat(padding) });
}
