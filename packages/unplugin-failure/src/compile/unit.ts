import type { ScopeManager, Variable } from '@typescript-eslint/scope-manager';
import type { Editor } from './editor.ts';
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
  /** The path from the project's root. */
  readonly file: string;
  readonly trace: boolean;
}

export interface Parts {
  readonly yields: Tree.YieldExpression[];
  readonly returns: Tree.ReturnStatement[];
  /** Whether code may run after an early exit: `try`, `using`, or the closing of an iterator. */
  hasCleanUp: boolean;
}
