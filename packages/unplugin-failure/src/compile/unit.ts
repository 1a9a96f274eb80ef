import type { ScopeManager, Variable } from '@typescript-eslint/scope-manager';
import type { Editor } from './output/editor.ts';
import type { AnyFunction, Node, Tree } from './syntax.ts';

/** What is known of the file that is being compiled. */
export interface Unit {
  readonly editor: Editor;
  readonly scopes: ScopeManager;
  readonly variableOf: (name: Node) => Variable | undefined;
  /** Which of our functions each call calls. */
  readonly calls: ReadonlyMap<Node, string>;
  /** The nodes of each function that decide how it is compiled. Those of inner functions are their own. */
  readonly partsOf: (body: AnyFunction) => Parts;
  /** The file, line and column at which the author wrote a node. */
  readonly locate: (node: Node) => [file: string, line: number, column: number];
  /**
   * The return type that the author declared for the function around a node, even if another tool has since removed the
   * types.
   */
  readonly declaredAt: (node: Node) => Declared;
  readonly trace: boolean;
  /** Whether generators become plain functions. */
  readonly lowers: boolean;
}

export type Declared = 'result' | 'other' | undefined;

export interface Parts {
  readonly yields: Tree.YieldExpression[];
  readonly returns: Tree.ReturnStatement[];
  /** Whether code may run after an early exit: `try`, `using`, or the closing of an iterator. */
  hasCleanUp: boolean;
  /** A direct `eval`, a `with` or a `new.target`. */
  scopeReader?: Node;
  /** Whether it uses a `this` or `super` that comes from outside it. */
  usesThis?: boolean;
  /** Whether the function has been given the variable that says when its call began. */
  hasSince?: boolean;
  /** Whether its `yield*`s have been wrapped. Several calls may share one generator. */
  isTraced?: boolean;
}
