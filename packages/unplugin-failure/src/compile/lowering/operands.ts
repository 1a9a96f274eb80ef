// Lowers the expressions whose parts are all evaluated, from left to right.
import { type Code, js } from '../output/code.ts';
import type { Lowering } from './lowering.ts';
import { childrenOf, isFunction, isTypeWrapper, type Node, type Tree, unwrap } from '../syntax.ts';

/** The nodes that are never evaluated: types, names and text. */
const INERT =
  /^(?:TS|PrivateIdentifier|TemplateElement|JSX(?:Text|Identifier|Closing|Empty|Member|Namespaced|OpeningFragment))/;

/** Whether it makes no difference when a node is evaluated. */
function isOrderIndependent(written: Node): boolean {
  const node = unwrap(written);
  return (
    node.type === 'Literal' || node.type === 'ThisExpression' || isFunction(node) || INERT.test(node.type)
  );
}

function evaluatePropertyEarly(node: Tree.Property, lowering: Lowering): Code {
  const { editor } = lowering.frame;
  // Only a computed `__proto__` is a plain property, as the shorthand is.
  if (node.shorthand) return `[${JSON.stringify(node.key.name)}]: ${lowering.evaluate(node.value)}`;
  const given = new Map<Node, Code>();
  if (node.computed) given.set(node.key, evaluateEarly(node.key, lowering));
  return editor.rebuild(node, given.set(node.value, evaluateEarly(node.value, lowering)));
}

/**
 * Evaluates an operand that comes before a `yield*`, including any spreading or conversion that its parent would apply.
 * Returns the code that reads the stored value.
 */
function evaluateEarly(node: Node, lowering: Lowering): Code {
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
  if (isOrderIndependent(node)) return editor.flat(node);
  switch (node.type) {
    case 'SpreadElement':
    case 'JSXSpreadAttribute': {
      const spread = js`...(${lowering.lower(node.argument)})`;
      const isOfObject = parent?.type === 'ObjectExpression' || node.type === 'JSXSpreadAttribute';
      const copy = lowering.store(isOfObject ? js`{ ${spread} }` : js`[${spread}]`);
      return editor.rebuild(node, new Map([[node.argument, copy]]));
    }
    case 'Property':
      return evaluatePropertyEarly(node, lowering);
    case 'JSXOpeningElement':
    case 'JSXAttribute':
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
      return editor.rebuild(
        node,
        new Map(childrenOf(node).map((child) => [child, evaluateEarly(child, lowering)])),
      );
    default: {
      const isInMarkup = parent && /^JSX(?:Element|Fragment|Attribute)$/.test(parent.type);
      return isInMarkup ? `{${lowering.evaluate(node)}}` : lowering.evaluate(node);
    }
  }
}

/** Returns the code for each operand up to the last one that contains `yield*`. The caller handles the rest. */
export function lowerInOrder(operands: Node[], lowering: Lowering): Map<Node, Code> {
  const last = operands.map((operand) => lowering.frame.yields(operand)).lastIndexOf(true);
  return new Map(
    operands
      .slice(0, last + 1)
      .map((operand, index) => [
        operand,
        index < last ? evaluateEarly(operand, lowering) : lowering.lower(operand),
      ]),
  );
}

export function lowerOperands(node: Node, lowering: Lowering): Code {
  const operands = isTypeWrapper(node) ? [node.expression] : childrenOf(node);
  const code = lowering.frame.editor.rebuild(node, lowerInOrder(operands, lowering));
  // With variables for operands, `a < b, c > (d)` would be a call with type arguments.
  return node.type === 'BinaryExpression' ? js`(${code})` : code;
}
