import {
  type AnyFunction,
  functionAround,
  isFunction,
  isHoistedCall,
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

interface Survey {
  readonly functions: AnyFunction[];
  readonly partsOf: Unit['partsOf'];
  /** The nodes that contain a string literal, and so may be imports. */
  readonly loads: Node[];
  /** The calls that a test runner moves above the imports. */
  readonly hoisted: Node[];
  /** The calls of the form `receiver.name(…)`. */
  readonly methodCalls: Tree.CallExpression[];
}

/** Gives each node its `parent`, and finds the nodes that the later passes start from. */
export function survey(program: Tree.Program): Survey {
  const functions: AnyFunction[] = [];
  const loads: Node[] = [];
  const methodCalls: Tree.CallExpression[] = [];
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
    else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
      methodCalls.push(node);
    if (node.type === 'ThisExpression' || node.type === 'Super') {
      // An arrow function has the `this` of the function around it.
      for (let at = node.parent; at && at.type !== 'ClassBody'; at = at.parent as Node) {
        if (isFunction(at)) partsOf(at).usesThis = true;
        if (isFunction(at) && at.type !== 'ArrowFunctionExpression') break;
      }
    }
    if (!readsScope(node)) return;
    // The same goes for `new.target`.
    let body = functionAround(node);
    while (body?.type === 'ArrowFunctionExpression') body = functionAround(body);
    partsOf(body).scopeReader = node;
  });
  return { functions, partsOf, loads, hoisted: methodCalls.filter(isHoistedCall), methodCalls };
}
