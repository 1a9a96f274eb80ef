// The rules' 'failure-compiler': our own pinned TypeScript 7, whose checker runs in another process.
// eslint-plugin-failure has the same exports for TypeScript 5 and 6.
import * as ts from './names.ts';

export { ts };

export const membersOf = (type: ts.Type): readonly ts.Type[] | undefined =>
  type.isUnionType() ? type.getTypes() : undefined;

const properties = new WeakMap<ts.Type, Map<string, ts.Symbol | undefined>>();

/** Each question is a message to the compiler's process, so the answers are kept. */
export function propertyOf(type: ts.Type, name: string): ts.Symbol | undefined {
  const known = properties.get(type) ?? new Map<string, ts.Symbol | undefined>();
  if (!known.has(name)) properties.set(type, known.set(name, type.getProperty(name)));
  return known.get(name);
}

export const baseTypesOf = (type: ts.Type): readonly ts.Type[] =>
  (type.isTypeReference() ? type.getTarget() : type).getBaseTypes() ?? [];

export const declarationsOf = (symbol: ts.Symbol): readonly ts.Node[] =>
  symbol.declarations.flatMap((handle) => handle.resolve() ?? []);

export const declarationOf = (signature: ts.Signature): ts.Node | undefined =>
  signature.declaration?.resolve();
