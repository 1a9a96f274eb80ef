// Lowers calls. A method is looked up before its arguments run, and must still get its `this`.
import { memberOf } from './assignments.ts';
import { type Code, commaList, js, toLineOf } from '../output/code.ts';
import { rightSideRunsIf, type Lowering } from './lowering.ts';
import { lowerInOrder, lowerOperands } from './operands.ts';
import { type Node, type Tree, unwrap } from '../syntax.ts';

/** The variables that hold a function and its `this`. */
interface Callee {
  value: string;
  self?: string;
}

function evaluateCallee(written: Node, lowering: Lowering): Callee {
  const node = unwrap(written);
  if (node.type !== 'MemberExpression') return { value: lowering.evaluate(node) };
  const self = lowering.evaluate(node.object);
  return { value: lowering.store(memberOf(self, node, lowering)), self };
}

function callOf({ value, self }: Callee, node: Tree.CallExpression, lowering: Lowering): Code {
  const { editor } = lowering.frame;
  const lowered = lowerInOrder(node.arguments, lowering);
  const args = node.arguments.map((argument) => {
    const code = lowered.get(argument) ?? [toLineOf(argument), editor.emit(argument)];
    return argument.type === 'SpreadElement' ? code : js`(${code})`;
  });
  return self
    ? js`${editor.helper('apply')}(${value}, ${self}, [${commaList(args)}])`
    : js`${value}(${commaList(args)})`;
}

export function lowerCall(node: Tree.CallExpression, lowering: Lowering): Code {
  const { frame } = lowering;
  if (!node.arguments.some((argument) => frame.yields(argument))) return lowerOperands(node, lowering);
  // An import cannot change, and a namespace that is put in a variable can no longer be tree-shaken.
  if (frame.unit.calls.has(node)) return frame.editor.rebuild(node, lowerInOrder(node.arguments, lowering));
  return callOf(evaluateCallee(node.callee, lowering), node, lowering);
}

export function lowerTagged(node: Tree.TaggedTemplateExpression, lowering: Lowering): Code {
  const { editor } = lowering.frame;
  if (!lowering.frame.yields(node.quasi)) return lowerOperands(node, lowering);
  const { value, self } = evaluateCallee(node.tag, lowering);
  const args = editor.name('args');
  const tag = self
    ? lowering.store(`(...${args}) => ${editor.helper('apply')}(${value}, ${self}, ${args})`)
    : value;
  return [tag, lowering.lower(node.quasi)];
}

type Link = Tree.MemberExpression | Tree.CallExpression;

/** The links of an optional chain from the first `?.` on, and the expression before them. */
function linksOf(chain: Tree.ChainExpression): { base: Node; links: Link[] } {
  const innerOf = (link: Link) => (link.type === 'CallExpression' ? link.callee : link.object);
  const all: Link[] = [];
  for (
    let node = unwrap(chain.expression);
    node.type === 'MemberExpression' || node.type === 'CallExpression';
  ) {
    all.unshift(node);
    node = unwrap(innerOf(node));
  }
  const links = all.slice(all.findIndex((link) => link.optional));
  return { base: innerOf(links[0] as Link), links }; // A chain has at least one link.
}

export function lowerChain(chain: Tree.ChainExpression, lowering: Lowering): Code {
  const { base, links } = linksOf(chain);
  const result = lowering.store('void 0');
  let current =
    links[0]?.type === 'CallExpression' ? evaluateCallee(base, lowering) : { value: lowering.evaluate(base) };
  lowering.block(`${result}:`, () => {
    for (const link of links) {
      if (link.optional)
        lowering.before.push(`if (${rightSideRunsIf('??', current.value)}) break ${result}; `);
      current =
        link.type === 'CallExpression'
          ? { value: lowering.store(callOf(current, link, lowering)) }
          : { value: lowering.store(memberOf(current.value, link, lowering)), self: current.value };
    }
    lowering.store(current.value, result);
  });
  return result;
}
