// Turns the generator of `genFn`, `gen` or `fallible` into a plain function, or else leaves it and traces it.
import type { Call } from './calls.ts';
import { type Code, commaList, js, toLineOf } from './code.ts';
import { Frame } from './frame.ts';
import { type Obstacle, obstacleIn } from './obstacles.ts';
import { placeOf } from './places.ts';
import { lowerStatementAround } from './statements.ts';
import { type AnyFunction, endOf, isFunction, type Node, startOf, type Tree, unwrap } from './syntax.ts';
import type { Unit } from './unit.ts';

export const RUNNERS = ['genFn', 'gen', 'fallible'];

/** The inside of a function's braces, in two parts: directives such as 'use strict', and the rest. */
function insideOf(block: Tree.BlockStatement, { editor }: Unit): [directives: Code, rest: Code] {
  const last = block.body
    .filter((statement) => 'directive' in statement && typeof statement.directive === 'string')
    .at(-1);
  const middle = last ? endOf(last) : startOf(block) + 1;
  const directives = [{ start: startOf(block) + 1, end: middle }, last ? '; ' : ' '];
  return [directives, editor.splice(block, undefined, { start: middle, end: endOf(block) - 1 })];
}

/**
 * An async body, or one with clean-up, runs in an arrow function. That keeps `this` and `arguments`, and a
 * parameter's default still throws at the call.
 */
function runnerOf(body: Tree.FunctionExpression, inside: Code, frame: Frame): Code {
  const { editor, isAsync, run } = frame;
  const ending = run ? '' : js`; return ${editor.helper('finish')}(); `;
  if (!isAsync && !run) return [inside, ending];
  const plain = js`${isAsync ? 'async ' : ''}(${run ?? ''}) => { ${inside}${ending}}`;
  // Stacks show the name that the author gave.
  const arrow = body.id ? js`{ ['${body.id.name}']: ${plain} }['${body.id.name}']` : plain;
  if (run) return js`return ${editor.helper(isAsync ? 'guardAsync' : 'guard')}(${arrow}); `;
  return js`return ${editor.helper('lift')}((${arrow})()); `;
}

function plainFunction(body: Tree.FunctionExpression, frame: Frame): Code {
  const { editor, unit } = frame;
  const types = body.typeParameters ? editor.emit(body.typeParameters) : '';
  const params = commaList(body.params.map((param) => [toLineOf(param), editor.emit(param)]));
  const [directives, statements] = insideOf(body.body, unit);
  const inside = runnerOf(body, [frame.prologue(), statements], frame);
  return js`function ${body.id?.name ?? ''}${types}(${params}) ${toLineOf(body.body)}{${directives}${inside}}`;
}

function compileCall({ name, node }: Call, body: Tree.FunctionExpression, unit: Unit): void {
  const { editor } = unit;
  const frame = new Frame(body, unit);
  const { yields, returns } = unit.partsOf(body);
  for (const start of [...yields, ...returns]) lowerStatementAround(start, frame);

  const helper =
    { genFn: 'define', fallible: 'defineFallible' }[name] ?? (node.arguments[1] ? 'callOn' : 'call');
  const replace = (part: Node, make: () => Code) =>
    editor.replace(part, () => [make(), { offset: endOf(part) }]);
  replace(node.callee, () => editor.helper(helper));
  if (node.typeArguments) replace(node.typeArguments, () => '');
  replace(node.arguments.at(-1) as Node, () => plainFunction(body, frame));
}

/** Records the places of a body that stays a generator. */
function traceGenerator(body: AnyFunction, unit: Unit): void {
  const { editor } = unit;
  const block = body.body as Tree.BlockStatement; // A generator is no arrow function.
  const operands = unit.partsOf(body).yields.filter(({ delegate }) => delegate);
  if (!unit.trace || operands.length === 0 || editor.isReplaced(block)) return;

  const since = editor.name('since');
  for (const node of operands) {
    editor.surround(
      node.argument as Node,
      (code) => js` ${editor.helper('watch')}((${code}), ${placeOf(node, unit)}, ${since})`,
    );
  }
  editor.replace(block, () => {
    const [directives, statements] = insideOf(block, unit);
    return js`{${directives}const ${since} = ${editor.helper('now')}(); ${statements}}`;
  });
}

/** The generator function that a name stands for, if it is declared in this file. */
function generatorNamed(name: Node, unit: Unit): AnyFunction | undefined {
  const declaration = unit.variableOf(name)?.defs[0]?.node;
  const value =
    declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : declaration;
  return value && isFunction(value) && value.generator ? value : undefined;
}

/** Compiles a call of one of RUNNERS, or gives the reason why its body has to stay a generator. */
export function compileBody(call: Call, unit: Unit): Obstacle | undefined {
  const args = call.node.arguments;
  const body = unwrap(args.at(-1) ?? call.node);
  if (body.type !== 'FunctionExpression' || !body.generator) {
    const named = generatorNamed(body, unit);
    if (named) traceGenerator(named, unit);
    return { node: body, reason: `it is not written as function* in the call of ${call.name}` };
  }
  const [first] = args;
  const isPlainSelf = args.length === 2 && call.name === 'gen' && first?.type !== 'SpreadElement';
  const obstacle =
    args.length === 1 || isPlainSelf
      ? obstacleIn(body, unit)
      : { node: call.node, reason: 'the call has further arguments' };
  if (obstacle) traceGenerator(body, unit);
  else compileCall(call, body, unit);
  return obstacle;
}
