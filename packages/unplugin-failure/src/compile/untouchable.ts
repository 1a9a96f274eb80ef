// Finds the code that may run where our helpers do not exist, and so has to stay exactly as it is.
import type { Reference, Variable } from '@typescript-eslint/scope-manager';
import { type AnyFunction, isFunction, type Node, walk } from './syntax.ts';
import type { Unit } from './unit.ts';

type Known = Pick<Unit, 'scopes' | 'variableOf' | 'declaredAt' | 'partsOf'> & { readonly hoisted: Node[] };

/** Whether a variable exists at run time only as a global: it is not declared in this file, or only with `declare`. */
export const isGlobal = (variable: Variable | null | undefined): boolean =>
  (variable?.defs ?? []).every(({ node }) =>
    [node, node.parent].some((part) => part && 'declare' in part && part.declare),
  );

/**
 * Whether a function may be sent elsewhere as text, as to `page.evaluate` or a worker pool. It may if it declares no
 * result, and uses nothing from outside itself but globals and its own name.
 */
function isSelfContained(body: AnyFunction, { scopes, declaredAt, partsOf }: Known): boolean {
  const isHarmless = ({ identifier, resolved, isValueReference }: Reference) =>
    !isValueReference ||
    identifier.parent.type === 'TSTypeQuery' ||
    // tsx adds this helper to keep the names of inner functions.
    identifier.name === '__name' ||
    isGlobal(resolved) ||
    resolved?.defs.some(
      ({ node, type }) => type !== 'Parameter' && [node, 'init' in node && node.init].includes(body),
    );
  return (
    !partsOf(body).usesThis &&
    (scopes.acquire(body)?.through ?? []).every(isHarmless) &&
    declaredAt(body.body) !== 'result'
  );
}

/** The calls that a test runner moves above the imports, and the declarations of all that they use. */
function hoistedCode({ hoisted, variableOf }: Known): Set<Node> {
  const nodes = new Set(hoisted);
  // The loop also visits the items that are added while it runs.
  for (const start of nodes) {
    walk(start, (node) => {
      const definition = variableOf(node)?.defs[0];
      if (definition?.type === 'FunctionName' || definition?.type === 'ClassName') nodes.add(definition.node);
    });
  }
  return nodes;
}

/** A test for whether a node lies in such code. */
export function untouchableTest(known: Known): (node: Node) => boolean {
  const hoisted = hoistedCode(known);
  const verdicts = new Map<Node, boolean>();
  const isStart = (node: Node) => {
    if (!isFunction(node)) return hoisted.has(node);
    if (!verdicts.has(node)) verdicts.set(node, hoisted.has(node) || isSelfContained(node, known));
    return verdicts.get(node);
  };
  return (node) => {
    for (let at: Node | undefined = node; at; at = at.parent) if (isStart(at)) return true;
    return false;
  };
}
