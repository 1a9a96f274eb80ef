import { declarationsOf, membersOf, propertyOf, ts } from 'failure-compiler';

/**
 * Makes a store for the answers to one question about types. The compiler may be in another process, where each question
 * is a message. A type belongs to one program, so its answer holds in every file.
 */
function answers(): (type: ts.Type, ask: () => boolean) => boolean {
  const known = new WeakMap<ts.Type, boolean>();
  return (type, ask) => {
    const answer = known.get(type) ?? ask();
    known.set(type, answer);
    return answer;
  };
}

const lists = answers();
const callbackTakers = answers();

/**
 * The questions that the rules ask the type checker. This library's types are recognised by properties that only they
 * have, such as `~sides`.
 */
export class Types {
  readonly checker: ts.TypeChecker;
  private readonly known: Map<ts.Node, ts.Type | undefined>;

  /** `known` has the types of any nodes that the caller has already asked for. */
  constructor(checker: ts.TypeChecker, known = new Map<ts.Node, ts.Type | undefined>()) {
    this.checker = checker;
    this.known = known;
  }

  /** The type of a node. Several rules ask for the same one, and the compiler may be in another process. */
  of(node: ts.Node): ts.Type {
    const type = this.known.get(node) ?? this.checker.getTypeAtLocation(node);
    this.known.set(node, type);
    return type;
  }

  /** The alternatives of a union, with a type parameter read as its constraint. */
  alternativesOf(type: ts.Type): ts.Type[] {
    const members = membersOf(type);
    if (members) return members.flatMap((alternative) => this.alternativesOf(alternative));
    const isGeneric = type.flags & ts.TypeFlags.Instantiable;
    const constraint = isGeneric && this.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? this.alternativesOf(constraint) : [type];
  }

  has(type: ts.Type, name: string): boolean {
    return propertyOf(type, name) !== undefined;
  }

  propertyOf(type: ts.Type, name: string): ts.Type | undefined {
    const property = propertyOf(type, name);
    return property && this.checker.getTypeOfSymbol(property);
  }

  /** Whether one alternative is an `Ok` or an `Err`. */
  isSyncResult(alternative: ts.Type): boolean {
    return isObject(alternative) && this.has(alternative, '~sides');
  }

  isPromise(alternative: ts.Type): boolean {
    return isObject(alternative) && Boolean(this.propertyOf(alternative, 'then')?.getCallSignatures().length);
  }

  /** Whether one alternative is an `AsyncResult`, and not merely a promise of a result. */
  isAsyncResult(alternative: ts.Type): boolean {
    return this.isPromise(alternative) && this.has(alternative, 'wrapErr') && this.mayBeResult(alternative);
  }

  /** The alternatives of a type once it has been awaited. */
  awaited(type: ts.Type): ts.Type[] {
    return this.alternativesOf(type).flatMap((alternative) => {
      const settled = this.isPromise(alternative) && this.checker.getAwaitedType(alternative);
      return settled ? this.alternativesOf(settled) : alternative;
    });
  }

  /** Whether a value may be a result, or a promise of one. */
  mayBeResult(type: ts.Type): boolean {
    return this.awaited(type).some((alternative) => this.isSyncResult(alternative));
  }

  /** The value types, or the error types, of the results that a value may be or promise. */
  sideOf(type: ts.Type, side: 'value' | 'error'): ts.Type[] {
    return this.awaited(type)
      .flatMap((alternative) => (this.isSyncResult(alternative) && this.propertyOf(alternative, side)) || [])
      .filter(({ flags }) => !(flags & ts.TypeFlags.Never));
  }

  /** Whether a value may be a result that can be an `Err`, or a promise of one. */
  mayFail(type: ts.Type): boolean {
    return this.sideOf(type, 'error').length > 0;
  }

  /** Whether a value may be an array or tuple of such results, as they are or as `allSettled` returns them. */
  mayHoldFailures(type: ts.Type): boolean {
    const settledValue = (item: ts.Type) =>
      item.getSymbol()?.name === 'PromiseFulfilledResult' && this.propertyOf(item, 'value');
    return this.awaited(type).some((alternative) => {
      const item = this.isList(alternative) && alternative.getNumberIndexType();
      return item && this.alternativesOf(item).some((one) => this.mayFail(settledValue(one) || one));
    });
  }

  /** Whether a value may be a generator that propagates errors with `yield*`. */
  mayBeHelper(type: ts.Type): boolean {
    return this.alternativesOf(type).some((alternative) => {
      const isGenerator = /^(?:Async)?Generator$/.test(alternative.getSymbol()?.name ?? '');
      const [yielded] = isGenerator ? this.checker.getTypeArguments(alternative as ts.TypeReference) : [];
      const exits = yielded
        ? this.alternativesOf(yielded).flatMap((one) => this.propertyOf(one, 'exit') ?? [])
        : [];
      return exits.some((exit) => this.mayBeResult(exit));
    });
  }

  /** Whether a value may be a result of another library, or a promise of one. */
  mayBeForeign(type: ts.Type): boolean {
    return this.awaited(type).some(
      (alternative) =>
        isObject(alternative) &&
        !this.isSyncResult(alternative) &&
        ['isOk', 'isErr', 'map'].every((name) => this.has(alternative, name)),
    );
  }

  /** The contextual type of an expression: the type that the code around it expects. */
  expectedOf(node: ts.Node): ts.Type | undefined {
    return this.checker.getContextualType(node as ts.Expression);
  }

  /** The contextual type of a method in an object literal. */
  private expectedOfMethod({ name, parent }: ts.MethodDeclaration): ts.Type | undefined {
    const owner = this.expectedOf(parent)?.getNonNullableType();
    return owner && ts.isIdentifier(name)
      ? (this.propertyOf(owner, name.text) ?? owner.getStringIndexType())
      : undefined;
  }

  isList(alternative: ts.Type): boolean {
    return lists(
      alternative,
      () => this.checker.isArrayType(alternative) || this.checker.isTupleType(alternative),
    );
  }

  /** Whether one alternative is written as `{ … }`, as a value or a type, and is not a class or an interface. */
  isRecord(alternative: ts.Type): boolean {
    const { ObjectLiteral, TypeLiteral } = ts.SymbolFlags;
    return Boolean((alternative.getSymbol()?.flags ?? 0) & (ObjectLiteral | TypeLiteral));
  }

  /** The types that a value returns when it is called. */
  returnsOf(type: ts.Type): ts.Type[] {
    const signatures = this.alternativesOf(type).flatMap((alternative) => alternative.getCallSignatures());
    return signatures.map((signature) => this.checker.getReturnTypeOfSignature(signature));
  }

  /** Whether a function or class is declared with a parameter that may be a function, or a list of them. */
  takesCallback(callee: ts.Type): boolean {
    const isCallback = (type: ts.Type): boolean =>
      // A computed type, such as an emitter's listener, is known only at the call.
      Boolean(type.flags & (ts.TypeFlags.Conditional | ts.TypeFlags.IndexedAccess)) ||
      this.alternativesOf(type).some((alternative) => {
        const item = this.isList(alternative) && alternative.getNumberIndexType();
        return this.returnsOf(item || alternative).length > 0;
      });
    return callbackTakers(callee, () =>
      this.alternativesOf(callee)
        .flatMap((alternative) => [
          ...alternative.getCallSignatures(),
          ...alternative.getConstructSignatures(),
        ])
        .some((signature) =>
          signature.getParameters().some((one) => isCallback(this.checker.getTypeOfSymbol(one))),
        ),
    );
  }

  /**
   * Whether the contextual type of a function says that its return value is ignored, as for a callback of `forEach`.
   */
  isReturnIgnored(node: ts.Node): boolean {
    const expected = ts.isMethodDeclaration(node) ? this.expectedOfMethod(node) : this.expectedOf(node);
    const returns = expected ? this.returnsOf(expected) : [];
    return returns.length > 0 && returns.every((type) => type.flags & ts.TypeFlags.Void);
  }

  /** Which of our functions a node calls. The callee's type tells, however it was imported or renamed. */
  functionCalledBy(node: ts.Node): string | undefined {
    const symbol = ts.isCallExpression(node) ? this.of(node.expression).getSymbol() : undefined;
    return symbol && declarationsOf(symbol).map(markedName).find(Boolean);
  }
}

/**
 * The name of a function whose doc comment has the tag `@from failure-core`. The tag stays with its declaration,
 * whether that is in our source, in our declaration files, or bundled into someone else's.
 */
function markedName(declaration: ts.Node): string | undefined {
  let named = declaration;
  while (named.parent && (ts.isAsExpression(named.parent) || ts.isVariableDeclaration(named.parent)))
    named = named.parent;
  if (!ts.isVariableDeclaration(named) && !ts.isFunctionDeclaration(named)) return undefined;
  const isMarked = ts
    .getJSDocTags(named)
    .some(
      (tag) =>
        tag.tagName.text === 'from' && ts.getTextOfJSDocComment(tag.comment)?.trim() === 'failure-core',
    );
  // A bundler of declarations adds `$1` to a name that is taken.
  const name = named.name?.getText().replace(/\$\d+$/, '');
  // Released declarations have no tag on `inContext`, so it is recognised by the tags in the same file.
  const isBesideMarked = name === 'inContext' && named.getSourceFile().text.includes('@from failure-core');
  return isMarked || isBesideMarked ? name : undefined;
}

function isObject(type: ts.Type): boolean {
  return Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
}
