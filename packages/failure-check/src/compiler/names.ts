// The parts of TypeScript 7's API that the rules use, under the names that they have in TypeScript 5.
export * from 'typescript/ast';
export {
  type Checker as TypeChecker,
  type Signature,
  type StringLiteralType,
  type Symbol,
  SymbolFlags,
  type Type,
  TypeFlags,
  type TypeReference,
} from 'typescript/sync';
