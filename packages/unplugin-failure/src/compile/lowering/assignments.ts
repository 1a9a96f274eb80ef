import { type Code, js } from '../output/code.ts';
import { rightSideRunsIf, type Lowering } from './lowering.ts';
import { lowerOperands } from './operands.ts';
import { type Node, type Tree, unwrap } from '../syntax.ts';

/** `object.name` or `object[key]` of a member expression, with its key evaluated now. */
export function memberOf(
  object: string,
  { property, computed }: Tree.MemberExpression,
  lowering: Lowering,
): string {
  if (computed) return `${object}[${lowering.evaluate(property)}]`;
  return `${object}.${property.type === 'PrivateIdentifier' ? '#' : ''}${(property as Tree.Identifier).name}`;
}

/** Evaluates the object and key of a target, and returns code that reads or sets it and does nothing else. */
function referenceTo(written: Node, lowering: Lowering): Code {
  const target = unwrap(written);
  if (target.type === 'Identifier') return target.name;
  if (target.type !== 'MemberExpression') return lowering.lower(target);
  return memberOf(lowering.evaluate(target.object), target, lowering);
}

export function lowerAssignment(node: Tree.AssignmentExpression, lowering: Lowering): Code {
  const { left, operator, right } = node;
  if (!lowering.frame.yields(right)) return lowerOperands(node, lowering);
  const target = referenceTo(left, lowering);
  if (operator === '=') return js`(${target} = (${lowering.lower(right)}))`;

  // The old value is read before the right side runs.
  const value = lowering.store(target);
  if (!['&&=', '||=', '??='].includes(operator)) {
    return js`(${target} = ${value} ${operator.slice(0, -1)} (${lowering.lower(right)}))`;
  }
  lowering.block(`if (${rightSideRunsIf(operator, value)})`, () =>
    lowering.store(js`${target} = (${lowering.lower(right)})`, value),
  );
  return value;
}
