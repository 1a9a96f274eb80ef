import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import ts from 'typescript';

/** What the rules ask the type checker. Ours are known by members that exist only in our declarations. */
export class Types {
  readonly checker: ts.TypeChecker;
  private readonly services: ParserServicesWithTypeInformation;

  constructor(services: ParserServicesWithTypeInformation) {
    this.services = services;
    this.checker = services.program.getTypeChecker();
  }

  of(node: TSESTree.Node): ts.Type {
    return this.services.getTypeAtLocation(node);
  }

  /** The alternatives of a union, with a type parameter read as its constraint. */
  membersOf(type: ts.Type): ts.Type[] {
    if (type.isUnion()) return type.types.flatMap((member) => this.membersOf(member));
    const isGeneric = type.flags & ts.TypeFlags.Instantiable;
    const constraint = isGeneric && this.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? this.membersOf(constraint) : [type];
  }

  propertyOf(type: ts.Type, name: string): ts.Type | undefined {
    const property = type.getProperty(name);
    return property && this.checker.getTypeOfSymbol(property);
  }

  /** Whether one alternative is an `Ok` or an `Err`. */
  isSyncResult(member: ts.Type): boolean {
    return isObject(member) && member.getProperty('~sides') !== undefined;
  }

  isPromise(member: ts.Type): boolean {
    return isObject(member) && Boolean(this.propertyOf(member, 'then')?.getCallSignatures().length);
  }

  /** Whether one alternative is an `AsyncResult`, and not merely a promise of a result. */
  isAsyncResult(member: ts.Type): boolean {
    return this.isPromise(member) && member.getProperty('wrapErr') !== undefined && this.mayBeResult(member);
  }

  /** The alternatives of a type once it has been awaited. */
  awaited(type: ts.Type): ts.Type[] {
    return this.membersOf(type).flatMap((member) => {
      const settled = this.isPromise(member) && this.checker.getAwaitedType(member);
      return settled ? this.membersOf(settled) : member;
    });
  }

  /** Whether a value may be a result, or a promise of one. */
  mayBeResult(type: ts.Type): boolean {
    return this.awaited(type).some((member) => this.isSyncResult(member));
  }

  /** Whether a value may be an array or tuple that holds results, or a promise of one. */
  mayBeResultList(type: ts.Type): boolean {
    return this.awaited(type).some((member) => {
      const item = this.isList(member) && member.getNumberIndexType();
      return item && this.mayBeResult(item);
    });
  }

  isList(member: ts.Type): boolean {
    return this.checker.isArrayType(member) || this.checker.isTupleType(member);
  }

  /** What a value gives when it is called. */
  returnsOf(type: ts.Type): ts.Type[] {
    const signatures = this.membersOf(type).flatMap((member) => member.getCallSignatures());
    return signatures.map((signature) => signature.getReturnType());
  }

  /** Whether a function or class is declared with a parameter that may be a function, or a list of them. */
  takesCallback(callee: ts.Type): boolean {
    const isCallback = (type: ts.Type): boolean =>
      // A computed type, such as an emitter's listener, is known only at the call.
      Boolean(type.flags & (ts.TypeFlags.Conditional | ts.TypeFlags.IndexedAccess)) ||
      this.membersOf(type).some((member) => {
        const item = this.isList(member) && member.getNumberIndexType();
        return this.returnsOf(item || member).length > 0;
      });
    return this.membersOf(callee)
      .flatMap((member) => [...member.getCallSignatures(), ...member.getConstructSignatures()])
      .some(({ parameters }) => parameters.some((one) => isCallback(this.checker.getTypeOfSymbol(one))));
  }

  /** Whether the place where a function is written promises to ignore what it returns. */
  isReturnIgnored(node: TSESTree.Expression): boolean {
    const written = this.services.esTreeNodeToTSNodeMap.get(node) as ts.Expression;
    const expected = this.checker.getContextualType(written);
    const returns = expected ? this.returnsOf(expected) : [];
    return returns.length > 0 && returns.every((type) => type.flags & ts.TypeFlags.Void);
  }

  /** Which of our functions a node calls. The callee's type tells, however it was imported or renamed. */
  functionCalledBy(node: TSESTree.Node): string | undefined {
    if (node.type !== 'CallExpression') return undefined;
    const declaration = this.of(node.callee).getSymbol()?.declarations?.[0];
    if (!declaration) return undefined;
    const exported = this.checker.getSymbolAtLocation(declaration.getSourceFile())?.exports;
    if (!exported?.has('setBacktraceProvider' as ts.__String)) return undefined;
    const named = ts.isVariableDeclaration(declaration.parent) ? declaration.parent : declaration;
    return ts.isVariableDeclaration(named) || ts.isFunctionDeclaration(named)
      ? named.name?.getText()
      : undefined;
  }
}

function isObject(type: ts.Type): boolean {
  return Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
}
