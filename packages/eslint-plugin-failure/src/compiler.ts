// The rules' 'failure-compiler': the project's own TypeScript, 5.4 to 6. failure-check has the same exports for 7.
import ts from 'typescript';

export { ts };

export const membersOf = (type: ts.Type): readonly ts.Type[] | undefined =>
  type.isUnion() ? type.types : undefined;

export const propertyOf = (type: ts.Type, name: string): ts.Symbol | undefined => type.getProperty(name);

export const baseTypesOf = (type: ts.Type): readonly ts.Type[] =>
  ((type as ts.TypeReference).target ?? type).getBaseTypes() ?? [];

export const declarationsOf = (symbol: ts.Symbol): readonly ts.Node[] => symbol.declarations ?? [];

export const declarationOf = (signature: ts.Signature): ts.Node | undefined => signature.declaration;
