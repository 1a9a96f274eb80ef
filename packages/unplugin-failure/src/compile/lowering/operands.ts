// Lowers the expressions whose parts are all evaluated, from left to right.
import { type Code, js } from '../output/code.ts';
import type { Lowering } from './lowering.ts';
import { childrenOf, isFunction, isTypeWrapper, type Node, type Tree, unwrap } from '../syntax.ts';

/** What is only written, and not evaluated: types, names and text. */
const INERT =
  /^(?:TS|PrivateIdentifier|TemplateElement|JSX(?:Text|Identifier|Closing|Empty|Member|Namespaced|OpeningFragment))/;

/** Whether it makes no difference when a node is evaluated. */
function isTimeless(written: Node): boolean {
  const node = unwrap(written);
  return (
    node.type === 'Literal' || node.type === 'ThisExpression' || isFunction(node) || INERT.test(node.type)
  );
}

function pinProperty(node: Tree.Property, lowering: Lowering): Code {
  const { editor } = lowering.frame;
  // Only a computed `__proto__` is a plain property, as the shorthand is.
  if (node.shorthand) return `[${JSON.stringify(node.key.name)}]: ${lowering.evaluate(node.value)}`;
  const given = new Map<Node, Code>();
  if (node.computed) given.set(node.key, pin(node.key, lowering));
  return editor.rebuild(node, given.set(node.value, pin(node.value, lowering)));
}

/** Does now all that its parent would do with a node, and gives the code that then stands for it. */
function pin(node: Node, lowering: Lowering): Code {
  const { editor } = lowering.frame;
  const { parent } = node;
  if (
    parent?.type === 'TemplateLiteral' &&
    parent.parent.type !== 'TaggedTemplateExpression' &&
    node.type !== 'TemplateElement'
  ) {
    return lowering.store(['`${', lowering.lower(node), '}`']);
  }
  if (parent?.type === 'Property' && parent.key === node) {
    return parent.computed
      ? lowering.store(js`${editor.helper('keyOf')}((${lowering.lower(node)}))`)
      : editor.flat(node);
  }
  if (isTimeless(node)) return editor.flat(node);
  switch (node.type) {
    case 'SpreadElement':
    case 'JSXSpreadAttribute': {
      const spread = js`...(${lowering.lower(node.argument)})`;
      const isOfObject = parent?.type === 'ObjectExpression' || node.type === 'JSXSpreadAttribute';
      const copy = lowering.store(isOfObject ? js`{ ${spread} }` : js`[${spread}]`);
      return editor.rebuild(node, new Map([[node.argument, copy]]));
    }
    case 'Property':
      return pinProperty(node, lowering);
    case 'JSXOpeningElement':
    case 'JSXAttribute':
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
      return editor.rebuild(node, new Map(childrenOf(node).map((child) => [child, pin(child, lowering)])));
    default: {
      const isInMarkup = parent && /^JSX(?:Element|Fragment|Attribute)$/.test(parent.type);
      return isInMarkup ? `{${lowering.evaluate(node)}}` : lowering.evaluate(node);
    }
  }
}

/** The code for each of some operands up to the last that yields. Those after it are left to the caller. */
export function lowerInOrder(operands: Node[], lowering: Lowering): Map<Node, Code> {
  const last = operands.map((operand) => lowering.frame.yields(operand)).lastIndexOf(true);
  return new Map(
    operands
      .slice(0, last + 1)
      .map((operand, index) => [operand, index < last ? pin(operand, lowering) : lowering.lower(operand)]),
  );
}

export function lowerOperands(node: Node, lowering: Lowering): Code {
  const operands = isTypeWrapper(node) ? [node.expression] : childrenOf(node);
  const code = lowering.frame.editor.rebuild(node, lowerInOrder(operands, lowering));
  // With variables for operands, `a < b, c > (d)` would be a call with type arguments.
  return node.type === 'BinaryExpression' ? js`(${code})` : code;
}
