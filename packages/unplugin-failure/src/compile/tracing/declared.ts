// Reads a function's declared return type. There is no type checker, so only the type's name is used.
import { languageOf, parse } from '../../input/parse.ts';
import type { Written } from '../../input/written.ts';
import { survey } from '../survey.ts';
import { type AnyFunction, endOf, functionAround, type Node, startOf } from '../syntax.ts';
import type { Declared, Unit } from '../unit.ts';

const RESULT_NAME = /Result$|^(?:Fallible|Ok|Err)$/;
const NEVER_A_RESULT =
  /^TS(?:(?!Any|Unknown|Object)\w+Keyword|ArrayType|TupleType|LiteralType|FunctionType|TypePredicate)$/;

function kindOf(type: Node | undefined): Declared {
  if (!type) return undefined;
  if (type.type === 'TSUnionType') {
    const kinds = type.types.map(kindOf);
    return kinds.includes('result') ? 'result' : kinds.includes(undefined) ? undefined : 'other';
  }
  if (type.type !== 'TSTypeReference') return NEVER_A_RESULT.test(type.type) ? 'other' : undefined;
  const last = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  const name = last.type === 'Identifier' ? last.name : '';
  if (/^Promise(?:Like)?$/.test(name)) return kindOf(type.typeArguments?.params[0]);
  return RESULT_NAME.test(name) ? 'result' : undefined;
}

function declaredBy(body: AnyFunction | undefined): Declared {
  if (!body || body.generator) return undefined;
  const variable =
    body.parent.type === 'VariableDeclarator' ? body.parent.id.typeAnnotation?.typeAnnotation : undefined;
  const returnType =
    body.returnType ?? (variable?.type === 'TSFunctionType' ? variable.returnType : undefined);
  return kindOf(returnType?.typeAnnotation);
}

function functionsIn({ path, source }: NonNullable<Written['original']>): AnyFunction[] {
  try {
    return /tsx?$/.test(path) ? survey(parse(source.text, languageOf(path))).functions : [];
  } catch {
    return []; // The tool before us has read it, so only the declarations are lost.
  }
}

/** The innermost function whose body holds an offset. The functions are in the order in which they start. */
function functionAt(functions: AnyFunction[], offset: number): AnyFunction | undefined {
  let [low, high] = [0, functions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(functions[middle] as AnyFunction) <= offset) low = middle + 1;
    else high = middle;
  }
  let found = functions[low - 1];
  while (found && (offset < startOf(found.body) || offset >= endOf(found.body)))
    found = functionAround(found);
  return found;
}

export function declarationsOf(written: Written): Unit['declaredAt'] {
  const { original } = written;
  let typed: AnyFunction[] | undefined;
  return (node) => {
    const own = declaredBy(functionAround(node));
    if (own || !original) return own;
    // Source maps locate a statement more reliably than the brace before it.
    const inside = node.type === 'BlockStatement' ? (node.body[0] ?? node) : node;
    const offset = original.source.offsetOf(written.locate(startOf(inside)));
    typed ??= functionsIn(original);
    return declaredBy(functionAt(typed, offset));
  };
}
