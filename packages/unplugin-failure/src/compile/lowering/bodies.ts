// Turns the generator of `genFn`, `gen` or `fallible` into a plain function, or else leaves it and traces it.
import type { Call } from '../calls.ts';
import { type Code, commaList, js, toLineOf } from '../output/code.ts';
import { Frame } from './frame.ts';
import { type Obstacle, obstacleIn } from './obstacles.ts';
import { traceGenerator } from '../tracing/yields.ts';
import { lowerStatementAround } from './statements.ts';
import {
  type AnyFunction,
  endOf,
  isDirective,
  isFunction,
  isNaming,
  type Node,
  startOf,
  type Tree,
  unwrap,
} from '../syntax.ts';
import type { Unit } from '../unit.ts';

/** The inside of a function's braces, in two parts: directives such as 'use strict', and the rest. */
function insideOf(block: Tree.BlockStatement, { editor }: Unit): [directives: Code, rest: Code] {
  const last = block.body.filter(isDirective).at(-1);
  const middle = last ? endOf(last) : startOf(block) + 1;
  const directives = [{ start: startOf(block) + 1, end: middle }, last ? '; ' : ' '];
  return [directives, editor.splice(block, undefined, { start: middle, end: endOf(block) - 1 })];
}

/**
 * The statements that run a lowered body. An async body, or one with cleanup, goes inside an arrow function. That
 * keeps `this` and `arguments`, and a parameter's default that throws still does so at the call.
 */
function runnerOf(body: Tree.FunctionExpression, inside: Code, frame: Frame): Code {
  const { editor, isAsync, run } = frame;
  const ending = run ? '' : js`; return ${editor.helper('finish')}(); `;
  if (!isAsync && !run) return [inside, ending];
  if (frame.isDirect)
    return js`const ${frame.call ?? ''} = ${editor.helper('current')}(); ${inside}${ending}`;
  const plain = js`${isAsync ? 'async ' : ''}(${run ?? ''}) => { ${inside}${ending}}`;
  // Stacks show the name that the author gave.
  const arrow = body.id ? [`{ ['${body.id.name}']: `, plain, ` }['${body.id.name}']`] : plain;
  if (run) return js`return ${editor.helper(isAsync ? 'guardAsync' : 'guard')}(${arrow}); `;
  const { call } = frame;
  if (!call) return js`return ${editor.helper('lift')}((${arrow})()); `;
  return js`const ${call} = ${editor.helper('enter')}(); return ${editor.helper('liftCall')}(${call}, (${arrow})()); `;
}

function plainFunction(body: Tree.FunctionExpression, frame: Frame): Code {
  const { editor, unit } = frame;
  const types = body.typeParameters ? editor.emit(body.typeParameters) : '';
  const params = commaList(body.params.map((param) => [toLineOf(param), editor.emit(param)]));
  const [directives, statements] = insideOf(body.body, unit);
  const inside = runnerOf(body, [frame.prologue(), statements], frame);
  return js`${frame.isDirect ? 'async ' : ''}function ${body.id?.name ?? ''}${types}(${params}) ${toLineOf(body.body)}{${directives}${inside}}`;
}

function compileCall({ name, node }: Call, body: Tree.FunctionExpression, unit: Unit): void {
  const { editor } = unit;
  const frame = new Frame(body, name, unit);
  const { yields, returns } = unit.partsOf(body);
  for (const start of [...yields, ...returns]) lowerStatementAround(start, frame);

  const helper =
    { genFn: frame.isDirect ? 'defineAsync' : 'define', fallible: 'defineFallible' }[name] ??
    (node.arguments[1] ? 'callOn' : 'call');
  const replace = (part: Node, make: () => Code) =>
    editor.replace(part, () => [make(), { offset: endOf(part) }]);
  replace(node.callee, () => editor.helper(helper));
  if (node.typeArguments) replace(node.typeArguments, () => '');
  replace(node.arguments.at(-1) as Node, () => plainFunction(body, frame));
}

/** The generator function that is the body of a call of `genFn`, `gen` or `fallible`, if it is written in this file. */
export function generatorOf({ node }: Call, { variableOf }: Unit): AnyFunction | undefined {
  const given = unwrap(node.arguments.at(-1) ?? node);
  const definition = variableOf(given)?.defs[0];
  // The definition of a parameter is the function that has it.
  const declaration = definition && definition.type !== 'Parameter' ? definition.node : given;
  const value =
    declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : declaration;
  const body = isNaming(value) ? value.arguments[0] : value;
  return isFunction(body) && body.generator ? body : undefined;
}

/** Compiles a call of `genFn`, `gen` or `fallible`, or returns the reason why its body has to stay a generator. */
export function compileBody(call: Call, unit: Unit): Obstacle | undefined {
  const args = call.node.arguments;
  const body = unwrap(args.at(-1) ?? call.node);
  const [first] = args;
  const isPlainSelf = args.length === 2 && call.name === 'gen' && first?.type !== 'SpreadElement';
  let obstacle: Obstacle | undefined;
  if (body.type !== 'FunctionExpression' || !body.generator) {
    obstacle = { node: body, reason: `it is not a function* written directly inside ${call.name}()` };
  } else {
    const hasOnlyBody = args.length === 1 || isPlainSelf;
    obstacle = hasOnlyBody
      ? obstacleIn(body, unit)
      : { node: call.node, reason: `the ${call.name}() call has extra or spread arguments` };
    if (!obstacle && unit.lowers) return void compileCall(call, body, unit);
  }
  const generator = generatorOf(call, unit);
  if (generator && unit.trace) traceGenerator(generator, unit);
  return obstacle;
}
