// Which way each kind of expression is lowered.
import { lowerCall, lowerChain, lowerTagged } from './applications.ts';
import { lowerAssignment } from './assignments.ts';
import { type Code, js, toLineOf } from '../output/code.ts';
import type { Frame } from './frame.ts';
import { rightSideRunsIf, Lowering } from './lowering.ts';
import { lowerOperands } from './operands.ts';
import { keyName, type Node, type Tree } from '../syntax.ts';

export const startLowering = (frame: Frame): Lowering => new Lowering(frame, lowerByKind);

/**
 * Evaluates the operand of an async `yield*`. If that calls a compiled async `genFn` function, its body is called
 * directly, which saves making an `AsyncResult`. `body` names the variable that says whether it was.
 */
function start(node: Node, lowering: Lowering): [outcome: Code, body?: string] {
  const { frame } = lowering;
  const { calls, trace } = frame.unit;
  const isByName =
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    !/^(?:eval|require)$/.test(node.callee.name);
  if (!isByName || !trace || calls.has(node) || frame.yields(node)) return [lowering.lower(node)];
  const callee = lowering.evaluate(node.callee);
  const body = lowering.store(`${frame.editor.helper('bodyOf')}(${callee})`);
  const call = frame.editor.splice(node, new Map([[node.callee, `(${body} || ${callee})`]]));
  return [lowering.store(call), body];
}

/** The receiver and the argument in `receiver.context(argument)`. */
function contextCall(node: Node): [receiver: Node, argument: Node] | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const [argument, ...more] = node.arguments;
  const isPlain =
    keyName(node.callee) === 'context' && argument && argument.type !== 'SpreadElement' && more.length === 0;
  return isPlain ? [node.callee.object, argument] : undefined;
}

/** What to await for an operand. `call().context(x)` is awaited first, which saves a promise for the context. */
function pending(operand: Node, lowering: Lowering, run: string): Code {
  const helper = (name: string) => lowering.frame.editor.helper(name);
  const general = (code: Code) => js`${helper('stepAsync')}((${code})${run})`;
  if (operand.type === 'AwaitExpression') {
    // The body has just paused, so a plain result need not wait again.
    const given = lowering.store(general(lowering.lower(operand)));
    return `${given}.then ? await ${given} : ${given}`;
  }
  const [object, argument] = contextCall(operand) ?? [];
  const [outcome, body] = start(object ?? operand, lowering);
  if (!argument)
    return body ? js`await (${body} ? ${outcome} : ${general(outcome)})` : js`await ${general(outcome)}`;

  const receiver =
    typeof outcome === 'string' && body ? outcome : lowering.store([toLineOf(operand), outcome]);
  const method = lowering.store(`${receiver}.context`);
  const value = lowering.evaluate(argument);
  const isOurs = `${body ? `${body} || ` : ''}${helper('isAsync')}(${receiver})`;
  return js`${isOurs} ? (await ${receiver}).context(${value}) : await ${general(`${helper('apply')}(${method}, ${receiver}, [${value}])`)}`;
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
      lowering.block(`if (${rightSideRunsIf(node.operator, value)})`, () =>
        lowering.evaluate(node.right, value),
      );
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
