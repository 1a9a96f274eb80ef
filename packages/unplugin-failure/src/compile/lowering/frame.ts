import { type Code, js } from '../output/code.ts';
import type { Editor } from '../output/editor.ts';
import { traceYield } from '../tracing/yields.ts';
import type { AnyFunction, Node, Tree } from '../syntax.ts';
import type { Unit } from '../unit.ts';

/** The state of one generator body while it is lowered: its temporary variables, and the code with which it returns. */
export class Frame {
  readonly unit: Unit;
  readonly editor: Editor;
  readonly isAsync: boolean;
  /** The name of the variable that holds the `Err` while cleanup runs, in a body that has any. */
  readonly run: string | undefined;
  /**
   * The name of the variable that holds the `PendingTrace` of an async body, through which it reports a failure to its
   * callers.
   */
  readonly call: string | undefined;
  /** Whether the body becomes an async function that compiled code may call directly. */
  readonly isDirect: boolean;
  /** The arguments that record each `yield*`. */
  private readonly recordings = new Map<Node, string>();
  private readonly yielding = new Set<Node>();
  private readonly temporaries = new Set<string>();

  constructor(body: AnyFunction, runner: string, unit: Unit) {
    const { yields, hasCleanUp } = unit.partsOf(body);
    this.unit = unit;
    this.editor = unit.editor;
    this.isAsync = body.async;
    this.run = hasCleanUp ? unit.editor.name('run') : undefined;
    this.call = unit.trace && body.async && !hasCleanUp ? unit.editor.name('outcome') : undefined;
    // A parameter's default or pattern must throw at the call, where an async function would reject.
    this.isDirect =
      this.call !== undefined && runner === 'genFn' && body.params.every(({ type }) => type === 'Identifier');
    for (const start of yields) {
      if (unit.trace) this.recordings.set(start, traceYield(start, body, unit));
      for (let node: Node | undefined = start; node && node !== body; node = node.parent)
        this.yielding.add(node);
    }
  }

  /** Whether a node is or holds a `yield*` of this body. */
  yields(node: Node | null | undefined): boolean {
    return this.yielding.has(node as Node);
  }

  /**
   * A temporary variable. Each statement reuses the same ones, because an `await` has to save every variable of its
   * function.
   */
  temporary(index: number | string): string {
    const name = this.editor.name(index);
    this.temporaries.add(name);
    return name;
  }

  /** A variable that has to last while other statements run. */
  longLivedTemporary(): string {
    return this.temporary(`kept${this.temporaries.size}`);
  }

  /** The declarations with which the body starts. They are known once all of it has been lowered. */
  prologue(): string {
    return this.temporaries.size ? `let ${[...this.temporaries].join(', ')}; ` : '';
  }

  /** The code that returns an outcome that may be an `Err`. */
  exit(outcome: Code): Code {
    return this.call
      ? js`return ${this.editor.helper('exit')}(${this.call}, ${outcome}); `
      : js`return ${outcome}; `;
  }

  /** Unwraps the result in a variable, or returns early with its error. */
  unwrapOrLeave(result: string, node: Tree.YieldExpression): Code {
    const { editor, run } = this;
    const recording = this.recordings.get(node);
    const failed = recording ? `${editor.helper('pass')}(${result}, ${recording})` : result;
    const outcome = run ? `${editor.helper('leave')}(${run}, ${failed})` : failed;
    return js`if (!${result}.ok) ${this.exit(outcome)}${result} = ${result}.value; `;
  }
}
