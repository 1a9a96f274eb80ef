import {
  type AnyFunction,
  functionAround,
  isFunction,
  type Node,
  type Tree,
  unwrap,
  walk,
} from './syntax.ts';
import type { Parts, Unit } from './unit.ts';

function isCleanUp(node: Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind.endsWith('using');
  return node.type === 'TryStatement' || node.type === 'ForOfStatement';
}

function readsScope(node: Node): boolean {
  if (node.type === 'MetaProperty') return node.meta.name === 'new';
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined;
  return node.type === 'WithStatement' || (callee?.type === 'Identifier' && callee.name === 'eval');
}

/** Gives each node its `parent`, and finds the functions, their parts, and the nodes that hold a string and so may load a module. */
export function survey(program: Tree.Program): {
  functions: AnyFunction[];
  partsOf: Unit['partsOf'];
  loads: Node[];
} {
  const functions: AnyFunction[] = [];
  const loads: Node[] = [];
  const found = new Map<AnyFunction | undefined, Parts>();
  const partsOf = (body: AnyFunction | undefined) => {
    const parts = found.get(body) ?? { yields: [], returns: [], hasCleanUp: false };
    found.set(body, parts);
    return parts;
  };
  walk(program, (node) => {
    if (isFunction(node)) functions.push(node);
    else if (node.type === 'YieldExpression') partsOf(functionAround(node)).yields.push(node);
    else if (node.type === 'ReturnStatement') partsOf(functionAround(node)).returns.push(node);
    else if (isCleanUp(node)) partsOf(functionAround(node)).hasCleanUp = true;
    else if (node.type === 'Literal' && typeof node.value === 'string') loads.push(node.parent);
    if (!readsScope(node)) return;
    // An arrow function has the `new.target` of the function round it.
    let body = functionAround(node);
    while (body?.type === 'ArrowFunctionExpression') body = functionAround(body);
    partsOf(body).scopeReader = node;
  });
  return { functions, partsOf, loads };
}
