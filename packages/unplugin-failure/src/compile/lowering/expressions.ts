// Which way each kind of expression is lowered.
import { lowerCall, lowerChain, lowerTagged } from './applications.ts';
import { lowerAssignment } from './assignments.ts';
import { type Code, js, toLineOf } from '../output/code.ts';
import type { Frame } from './frame.ts';
import { goesOn, Lowering } from './lowering.ts';
import { lowerOperands } from './operands.ts';
import { keyName, type Node, type Tree } from '../syntax.ts';

export const startLowering = (frame: Frame): Lowering => new Lowering(frame, lowerByKind);

/** What to await for an operand. `call().context(x)` is awaited first, which saves a promise for the context. */
function pending(operand: Node, lowering: Lowering, run: string): Code {
  const { frame } = lowering;
  const helper = (name: string) => frame.editor.helper(name);
  const awaited = (code: Code) => js`await ${helper('stepAsync')}((${code})${run})`;
  if (operand.type === 'AwaitExpression') {
    // The body has just paused, so a plain result need not wait again.
    const given = lowering.store(js`${helper('stepAsync')}((${lowering.lower(operand)})${run})`);
    return `${given}.then ? await ${given} : ${given}`;
  }
  if (operand.type !== 'CallExpression' || operand.callee.type !== 'MemberExpression')
    return awaited(lowering.lower(operand));

  const {
    callee,
    arguments: [argument, ...more],
  } = operand;
  if (keyName(callee) !== 'context' || !argument || argument.type === 'SpreadElement' || more.length) {
    return awaited(lowering.lower(operand));
  }
  const receiver = lowering.evaluate(callee.object);
  const method = lowering.store(`${receiver}.context`);
  const value = lowering.evaluate(argument);
  const general = awaited(`${helper('apply')}(${method}, ${receiver}, [${value}])`);
  return js`${helper('isAsync')}(${receiver}) ? (await ${receiver}).context(${value}) : ${general}`;
}

function lowerYield(node: Tree.YieldExpression, lowering: Lowering): Code {
  const { frame } = lowering;
  const operand = node.argument as Node; // `yield*` always has one.
  const run = frame.run ? `, ${frame.run}` : '';
  lowering.before.push(toLineOf(operand));
  const given = frame.isAsync ? pending(operand, lowering, run) : lowering.lower(operand);
  const result = lowering.store(js`${frame.editor.helper('step')}((${given})${run})`);
  lowering.before.push(frame.unwrapOrLeave(result, node));
  return result;
}

function lowerByKind(node: Node, lowering: Lowering): Code {
  switch (node.type) {
    case 'YieldExpression':
      return lowerYield(node, lowering);
    case 'LogicalExpression': {
      const value = lowering.evaluate(node.left);
      lowering.block(`if (${goesOn(node.operator, value)})`, () => lowering.evaluate(node.right, value));
      return value;
    }
    case 'ConditionalExpression': {
      const value = lowering.evaluate(node.test);
      lowering.block(`if (${value})`, () => lowering.evaluate(node.consequent, value));
      lowering.block('else', () => lowering.evaluate(node.alternate, value));
      return value;
    }
    case 'AssignmentExpression':
      return lowerAssignment(node, lowering);
    case 'CallExpression':
      return lowerCall(node, lowering);
    case 'TaggedTemplateExpression':
      return lowerTagged(node, lowering);
    case 'ChainExpression':
      return lowerChain(node, lowering);
    default:
      return lowerOperands(node, lowering);
  }
}
