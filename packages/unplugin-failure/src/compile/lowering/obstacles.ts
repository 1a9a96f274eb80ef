// Finds the reasons why a body has to stay a generator. A body for which none is found must mean exactly the same once
// lowered.
import { endOf, type Node, startOf, type Tree, unwrap } from '../syntax.ts';
import type { Unit } from '../unit.ts';

export interface Obstacle {
  readonly node: Node;
  readonly reason: string;
}

function isAnonymousClass(property: Node): boolean {
  const value = property.type === 'Property' && unwrap(property.value);
  return value && value.type === 'ClassExpression' && !value.id;
}

/** Whether a tag names the same component before and after the attributes run. */
function isConstantTag(tag: Node, { variableOf }: Unit): boolean {
  if (tag.type === 'JSXMemberExpression')
    return variableOf(tag.object)?.defs[0]?.node.type === 'ImportNamespaceSpecifier';
  if (tag.type !== 'JSXIdentifier' || /^[a-z]/.test(tag.name)) return true;
  return variableOf(tag)?.references.every((use) => !use.isWrite() || use.init) ?? false;
}

/**
 * Whether a JSX attribute is a `key` that is not a literal. React's automatic runtime evaluates that last, and the
 * classic one in source order.
 */
const isComputedKey = (attribute: Node) =>
  attribute.type === 'JSXAttribute' && attribute.name.name === 'key' && attribute.value?.type !== 'Literal';

/** Whether the head of a loop names the loop's own variable, which is in scope there but not yet set. */
function namesItsVariable(
  { left, right }: Tree.ForInStatement | Tree.ForOfStatement,
  { scopes }: Unit,
): boolean {
  const uses = scopes.getDeclaredVariables(left).flatMap(({ references }) => references);
  return uses.some(
    ({ identifier }) => startOf(identifier) >= startOf(right) && endOf(identifier) <= endOf(right),
  );
}

/** What is wrong with a `yield*` in the part `child` of `parent`, if anything. */
function positionProblem(parent: Node, child: Node, unit: Unit): string | false {
  switch (parent.type) {
    case 'TryStatement':
      return child === parent.finalizer && 'inside finally';
    case 'ObjectPattern':
    case 'ArrayPattern':
      return 'inside a destructuring pattern';
    case 'ForInStatement':
    case 'ForOfStatement':
      if (child === parent.left) return 'in the variable of a for…in or for…of loop';
      return (
        child === parent.right &&
        namesItsVariable(parent, unit) &&
        "in a loop header that refers to the loop's own variable"
      );
    case 'JSXElement': {
      const { name, attributes } = parent.openingElement;
      return (
        (!isConstantTag(name, unit) || attributes.some(isComputedKey)) &&
        'in a JSX element whose tag or key may change'
      );
    }
    case 'SwitchCase':
      return child === parent.test && 'in a case label';
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
      return 'in the definition of a class or enum';
    case 'ObjectExpression':
      return (
        parent.properties.some(isAnonymousClass) && 'in an object literal that contains an anonymous class'
      );
    case 'UnaryExpression':
      return (
        parent.operator === 'delete' &&
        unwrap(child).type !== 'MemberExpression' &&
        'in a delete whose operand is not a plain property access'
      );
    case 'CallExpression':
    case 'TaggedTemplateExpression': {
      const callee = unwrap(parent.type === 'CallExpression' ? parent.callee : parent.tag);
      // Bundlers know this by its name, which a variable would hide.
      if (callee.type === 'Identifier' && callee.name === 'require') return 'in a require call';
      return callee.type === 'ChainExpression' && 'in a call to a parenthesised optional chain';
    }
    default:
      return false;
  }
}

function yieldProblem(node: Tree.YieldExpression, body: Node, unit: Unit): string | undefined {
  if (!node.delegate) return 'it uses yield without *. Write yield* instead.';
  for (let child: Node = node; child.parent && child !== body; child = child.parent) {
    const problem = positionProblem(child.parent, child, unit);
    if (problem) return `it uses yield* ${problem}`;
  }
  return undefined;
}

export function obstacleIn(body: Tree.FunctionExpression, unit: Unit): Obstacle | undefined {
  const { scopes, partsOf } = unit;
  const { scopeReader } = partsOf(body);
  if (scopeReader)
    return {
      node: scopeReader,
      reason: 'it uses eval, with or new.target, which could behave differently once compiled',
    };
  for (const node of partsOf(body).yields) {
    const reason = yieldProblem(node, body, unit);
    if (reason) return { node, reason };
  }
  for (const { name, defs, references } of scopes.getDeclaredVariables(body)) {
    const [use] = references;
    if (use && defs[0]?.type === 'FunctionName')
      return { node: use.identifier, reason: `it refers to itself as ${name}` };
    if (defs[1]) return { node: defs[1].name, reason: `it redeclares its parameter ${name}` };
  }
  return undefined;
}
