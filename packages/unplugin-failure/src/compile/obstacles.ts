// Why a body has to stay a generator. Whatever passes here must compile to the very same meaning.
import { type Node, type Tree, unwrap } from './syntax.ts';
import type { Unit } from './unit.ts';

export interface Obstacle {
  readonly node: Node;
  readonly reason: string;
}

function isAnonymousClass(property: Node): boolean {
  const value = property.type === 'Property' && unwrap(property.value);
  return value && value.type === 'ClassExpression' && !value.id;
}

/** What is wrong with a `yield*` in the part `child` of `parent`, if anything. */
function positionProblem(parent: Node, child: Node): string | false {
  switch (parent.type) {
    case 'TryStatement':
      return child === parent.finalizer && 'inside finally';
    case 'ObjectPattern':
    case 'ArrayPattern':
      return 'inside a destructuring pattern';
    case 'ForInStatement':
    case 'ForOfStatement':
      return child === parent.left && "in a loop's variable";
    case 'SwitchCase':
      return child === parent.test && 'in the test of a case';
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
      return 'in the definition of a class or enum';
    case 'ObjectExpression':
      return parent.properties.some(isAnonymousClass) && 'beside a class that is named by its property';
    case 'UnaryExpression':
      return (
        parent.operator === 'delete' && unwrap(child).type !== 'MemberExpression' && 'in an unusual delete'
      );
    case 'CallExpression':
    case 'TaggedTemplateExpression': {
      const callee = unwrap(parent.type === 'CallExpression' ? parent.callee : parent.tag);
      return callee.type === 'ChainExpression' && 'in a call of an optional chain in brackets';
    }
    default:
      return false;
  }
}

function yieldProblem(node: Tree.YieldExpression, body: Node): string | undefined {
  if (!node.delegate) return 'it has a bare yield: write yield*';
  for (let child: Node = node; child.parent && child !== body; child = child.parent) {
    const problem = positionProblem(child.parent, child);
    if (problem) return `it has a yield* ${problem}`;
  }
  return undefined;
}

export function obstacleIn(body: Tree.FunctionExpression, { scopes, partsOf }: Unit): Obstacle | undefined {
  for (const node of partsOf(body).yields) {
    const reason = yieldProblem(node, body);
    if (reason) return { node, reason };
  }
  for (const { name, defs, references } of scopes.getDeclaredVariables(body)) {
    const [use] = references;
    if (use && defs[0]?.type === 'FunctionName')
      return { node: use.identifier, reason: `it refers to itself as ${name}` };
    if (defs[1]) return { node: defs[1].name, reason: `it declares its parameter ${name} again` };
  }
  return undefined;
}
