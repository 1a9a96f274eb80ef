import type { Editor } from './editor.ts';
import { placeOf } from './places.ts';
import type { AnyFunction, Node, Tree } from './syntax.ts';
import type { Unit } from './unit.ts';

/** One body while it is compiled: its temporary variables, and how it leaves. */
export class Frame {
  readonly unit: Unit;
  readonly editor: Editor;
  readonly isAsync: boolean;
  /** The variable for the state of a body that has clean-up. */
  readonly run: string | undefined;
  private readonly yielding = new Set<Node>();
  private readonly temporaries: string[] = [];

  constructor(body: AnyFunction, unit: Unit) {
    const { yields, hasCleanUp } = unit.partsOf(body);
    this.unit = unit;
    this.editor = unit.editor;
    this.isAsync = body.async;
    this.run = hasCleanUp ? unit.editor.name('run') : undefined;
    for (const start of yields) {
      for (let node: Node | undefined = start; node && node !== body; node = node.parent)
        this.yielding.add(node);
    }
  }

  /** Whether a node is or holds a `yield*` of this body. */
  yields(node: Node | null | undefined): boolean {
    return this.yielding.has(node as Node);
  }

  temporary(): string {
    const name = this.editor.name(this.temporaries.length);
    this.temporaries.push(name);
    return name;
  }

  /** The declarations with which the body starts. They are known once all of it has been lowered. */
  prologue(): string {
    const { editor, temporaries, unit } = this;
    const since =
      unit.trace && this.yielding.size ? `const ${editor.name('since')} = ${editor.helper('now')}(); ` : '';
    return since + (temporaries.length ? `let ${temporaries.join(', ')}; ` : '');
  }

  /** Turns a variable that holds a result into its value, or leaves the body with its error. */
  unwrapOrLeave(result: string, node: Tree.YieldExpression): string {
    const { editor, run, unit } = this;
    const exit = unit.trace
      ? `${editor.helper('pass')}(${result}, ${placeOf(node, unit)}, ${editor.name('since')})`
      : result;
    const outcome = run ? `${editor.helper('leave')}(${run}, ${exit})` : exit;
    return `if (!${result}.ok) return ${outcome}; ${result} = ${result}.value; `;
  }
}
