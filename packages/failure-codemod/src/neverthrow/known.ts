// Recognises neverthrow's values by where their types are declared, whatever they are called in the project.
import type { FunctionName } from 'failure-names';
import ts from 'typescript';
import type { File } from './file.ts';

/** The exports of ours that the codemod writes. */
export type OurName =
  FunctionName | 'isResult' | 'Result' | 'AsyncResult' | 'Ok' | 'Err' | 'Exit' | 'ValueOf' | 'ErrorOf';

/** Our name for each of neverthrow's exports and static functions. */
export const COUNTERPARTS: Record<string, OurName> = {
  ok: 'ok',
  err: 'err',
  okAsync: 'okAsync',
  errAsync: 'errAsync',
  Ok: 'Ok',
  Err: 'Err',
  Result: 'Result',
  ResultAsync: 'AsyncResult',
  safeTry: 'gen',
  fromThrowable: 'attemptFn',
  fromAsyncThrowable: 'attemptAsyncFn',
  fromPromise: 'attemptAsync',
  fromSafePromise: 'asyncResult',
  'Result.fromThrowable': 'attemptFn',
  'Result.combine': 'all',
  'Result.combineWithAllErrors': 'gather',
  'ResultAsync.fromThrowable': 'attemptAsyncFn',
  'ResultAsync.fromPromise': 'attemptAsync',
  'ResultAsync.fromSafePromise': 'asyncResult',
  'ResultAsync.combine': 'allAsync',
  'ResultAsync.combineWithAllErrors': 'gatherAsync',
};

const NO_MAPPER = 'which without a mapper wraps a thrown value that is not an Error';
const LAZY = 'which starts a lazy query a microtask later';
const OF_RESULT = 'which takes a promise of a result, not of a value';
const WAITS = 'which waits for every member before it rejects';

/** How our counterpart behaves differently. The codemod makes up for it, or lists it, only at the calls that it sees. */
const DIFFERENCES: Record<string, string> = {
  safeTry: 'which runs finally and using after a failed yield*',
  fromThrowable: NO_MAPPER,
  fromAsyncThrowable: NO_MAPPER,
  fromPromise: LAZY,
  fromSafePromise: OF_RESULT,
  'Result.fromThrowable': NO_MAPPER,
  'ResultAsync.fromThrowable': NO_MAPPER,
  'ResultAsync.fromPromise': LAZY,
  'ResultAsync.fromSafePromise': OF_RESULT,
  'ResultAsync.combine': WAITS,
  'ResultAsync.combineWithAllErrors': WAITS,
};

/** Names the counterpart of one of neverthrow's functions and says how it differs, unless it behaves the same. */
export const differenceOf = (theirs = ''): string | undefined =>
  Object.hasOwn(DIFFERENCES, theirs) ? `${COUNTERPARTS[theirs]}, ${DIFFERENCES[theirs]}` : undefined;

/** Whether an export of failure-core that the codemod writes is only a type, with no value at run time. */
export const isTypeName = (name: string): boolean => /^[A-Z]/.test(name);

export const isTheirFile = ({ fileName }: ts.SourceFile): boolean =>
  /\/neverthrow(?:@[^/]*|\/[\d.]+)?\/dist\/[^/]+$/.test(fileName);

/** neverthrow's name for a symbol, as `ok`, `Result.combine` or, for a method, `Ok#map`. */
export function nameOfSymbol(given: ts.Symbol | undefined, checker: ts.TypeChecker): string | undefined {
  const symbol = given && given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
  const declaration = symbol?.declarations?.find((one) => isTheirFile(one.getSourceFile()));
  // Before 8.2, `okAsync` and others are constants, whose function type has no name of its own.
  const named = declaration && ts.isFunctionTypeNode(declaration) ? declaration.parent : declaration;
  const isNamed = named && (named === declaration || ts.isVariableDeclaration(named));
  const name = isNamed && ts.getNameOfDeclaration(named as ts.Declaration)?.getText();
  if (!declaration || !name) return undefined;
  const { parent } = declaration;
  if (ts.isModuleBlock(parent)) return `${parent.parent.name.getText()}.${name}`;
  if (!ts.isClassDeclaration(parent) && !ts.isInterfaceDeclaration(parent)) return name;
  const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  return `${parent.name?.text}${isStatic ? '.' : '#'}${name}`;
}

export const nameAt = (node: ts.Node, { checker }: File): string | undefined =>
  nameOfSymbol(checker.getSymbolAtLocation(node), checker);

/** Our name for the function that an expression holds, even through a variable. */
export function counterpartOf(callee: ts.Node, { checker }: File): OurName | undefined {
  const name = nameOfSymbol(checker.getTypeAtLocation(callee).getSymbol(), checker);
  return name && !isTypeName(COUNTERPARTS[name] ?? '') ? COUNTERPARTS[name] : undefined;
}

/** The members of a union, or else the type itself. */
export const alternativesOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

/** Whether a value may be a neverthrow result, or with `orPromise`, a promise of one. */
export function mayBeNeverthrow(type: ts.Type, checker: ts.TypeChecker, orPromise = false): boolean {
  const settled = (orPromise && checker.getAwaitedType(type)) || type;
  return alternativesOf(settled).some((member) =>
    /^(?:Ok|Err|ResultAsync)$/.test(nameOfSymbol(member.getSymbol(), checker) ?? ''),
  );
}
