// Lowers the statements of a body that have a `yield*` of their own, as opposed to one in an inner statement.
import { type Code, commaList, js, toLineOf } from '../output/code.ts';
import { startLowering } from './expressions.ts';
import type { Frame } from './frame.ts';
import { endOf, type Node, type Tree } from '../syntax.ts';

/**
 * Emits statements that evaluate an expression, followed by the statement that `use` builds from the remaining code.
 */
function withValue(node: Node, frame: Frame, use: (value: Code) => Code): Code {
  const lowering = startLowering(frame);
  const value = lowering.lower(node);
  return [lowering.before, use(value)];
}

const effectOf = (node: Node, frame: Frame) => withValue(node, frame, (value) => js`(${value}); `);

/** One declaration for each variable, since a later one may need an earlier. */
function declare({ kind, declarations }: Tree.VariableDeclaration, frame: Frame): Code {
  return declarations.map((declarator) => {
    const { init } = declarator;
    const declaration = (given: Map<Node, Code>) => js`${kind} ${frame.editor.rebuild(declarator, given)}; `;
    return init && frame.yields(init)
      ? withValue(init, frame, (value) => declaration(new Map([[init, value]])))
      : declaration(new Map());
  });
}

const bodyOf = ({ body }: { body: Node }, { editor }: Frame): Code => [toLineOf(body), editor.emit(body)];

const breakUnless = (test: Node | null, frame: Frame): Code =>
  test ? withValue(test, frame, (value) => js`if (!(${value})) break; `) : '';

/** A loop that runs `again` at the start of every iteration but the first, so that `continue` reaches it too. */
function loop(head: Code, again: Code, rest: Code, frame: Frame): Code {
  const isFirst = frame.longLivedTemporary();
  return js`${isFirst} = true; ${head} { if (${isFirst}) ${isFirst} = false; else { ${again}} ${rest} }`;
}

/**
 * Splits the initialiser of a `for` into what runs before the loop and what stays in its head. Each iteration must
 * still get its own copy of the `let` variables.
 */
function lowerInit(init: Tree.ForStatement['init'], frame: Frame): [before: Code, left: Code] {
  if (!init) return ['', ''];
  if (!frame.yields(init))
    return [
      '',
      init.type === 'VariableDeclaration' ? frame.editor.emit(init) : js`(${frame.editor.emit(init)})`,
    ];
  if (init.type !== 'VariableDeclaration') return [effectOf(init, frame), ''];
  if (init.kind !== 'let') return [declare(init, frame), ''];

  const copies = frame.unit.scopes
    .getDeclaredVariables(init)
    .map(({ name }) => [name, frame.longLivedTemporary()]);
  const saves = copies.map(([name, copy]) => `${copy} = ${name}; `);
  const restores = copies.map(([name, copy]) => `${name} = ${copy}`);
  return [[declare(init, frame), saves], copies.length ? js`let ${commaList(restores)}` : ''];
}

function lowerFor(node: Tree.ForStatement, labels: string, frame: Frame): Code {
  const { init, test, update } = node;
  const { editor } = frame;
  const [before, start] = lowerInit(init, frame);
  const turn = [breakUnless(test, frame), bodyOf(node, frame)];
  if (update && frame.yields(update))
    return [before, loop(js`${labels}for (${start};;)`, effectOf(update, frame), turn, frame)];
  return js`${before}${labels}for (${start};; ${update ? editor.flat(update) : ''}) { ${turn} }`;
}

/** The one expression that a statement evaluates before all else, and only once. */
function headOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'IfStatement':
      return node.test;
    case 'SwitchStatement':
      return node.discriminant;
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.right;
    default:
      return undefined;
  }
}

function lower(node: Node, labels: string, frame: Frame): Code {
  const { editor } = frame;
  switch (node.type) {
    case 'LabeledStatement':
      return lower(node.body, `${labels}${node.label.name}: `, frame);
    case 'VariableDeclaration':
      return declare(node, frame);
    case 'ExpressionStatement':
      return effectOf(node.expression, frame);
    case 'ThrowStatement':
      return withValue(node.argument, frame, (value) => js`throw (${value}); `);
    case 'ReturnStatement':
      return lowerReturn(node, frame);
    case 'WhileStatement':
      return js`${labels}for (;;) { ${breakUnless(node.test, frame)}${bodyOf(node, frame)} }`;
    case 'DoWhileStatement':
      return loop(`${labels}for (;;)`, breakUnless(node.test, frame), bodyOf(node, frame), frame);
    case 'ForStatement':
      return lowerFor(node, labels, frame);
    default: {
      const head = headOf(node) as Node; // `obstacleIn` has ruled out every other statement.
      return withValue(head, frame, (value) => [
        labels,
        editor.splice(node, new Map([[head, [value, { offset: endOf(head) }]]])),
      ]);
    }
  }
}

function lowerReturn({ argument }: Tree.ReturnStatement, frame: Frame): Code {
  const { editor, isAsync, run } = frame;
  // An async generator waits for what it returns before its cleanup runs, and its `catch` sees a rejection.
  const finish = run ? (isAsync ? 'await ' : '') : editor.helper(isAsync ? 'finishAsync' : 'finish');
  const statement = (value: Code) => frame.exit(js`${finish}((${value}))`);
  if (!argument) return run ? 'return; ' : statement('void 0');
  return frame.yields(argument)
    ? withValue(argument, frame, statement)
    : statement([toLineOf(argument), editor.emit(argument)]);
}

/** Arranges for the statement around a `yield*` or a `return` to be lowered. */
export function lowerStatementAround(start: Node, frame: Frame): void {
  let node = start;
  const isStatement = ({ type, parent }: Node) =>
    type.endsWith('Statement') ||
    (type === 'VariableDeclaration' && !(parent.type === 'ForStatement' && parent.init === node));
  while (node.parent && !isStatement(node)) node = node.parent;
  const isDeclaration = node.type === 'VariableDeclaration' && node.kind !== 'var';
  // Labels are replaced together with their statement, because `continue` needs them directly on the loop.
  while (node.parent?.type === 'LabeledStatement') node = node.parent;

  const statement = node;
  frame.editor.replace(statement, () => {
    const code = lower(statement, '', frame);
    return [isDeclaration ? code : js`{ ${code}}`, { offset: endOf(statement) }];
  });
}
