// To lower an expression is to rewrite it without `yield*`. A `return` cannot stand inside an expression, so what is
// evaluated before each `yield*` moves into statements. In outline:
//
//   return f(a(), yield* b());
//   // becomes
//   t0 = f; t1 = a(); t2 = b(); if (!t2.ok) return t2; t2 = t2.value; return ok(t0(t1, t2));
import { type Code, js, toLineOf } from '../output/code.ts';
import type { Frame } from './frame.ts';
import { isFunction, type Node, unwrap } from '../syntax.ts';

/**
 * Lowers expressions that hold `yield*`. All that is evaluated before the last one goes into temporary variables,
 * in order, and the code that is left can run after the early returns.
 */
export class Lowering {
  readonly frame: Frame;
  /** The statements that must run before the code that is left. */
  readonly before: Code[] = [];
  private stored = 0;
  private readonly rules: (node: Node, lowering: Lowering) => Code;

  constructor(frame: Frame, rules: (node: Node, lowering: Lowering) => Code) {
    this.frame = frame;
    this.rules = rules;
  }

  /**
   * Lowers an expression, and returns the code that remains of it. That code must run before anything else is evaluated.
   */
  lower(node: Node): Code {
    const { editor } = this.frame;
    return this.frame.yields(node) ? editor.surrounded(node, this.rules(node, this)) : editor.emit(node);
  }

  /** Evaluates code now, and returns the variable that holds its value. */
  store(code: Code, name = this.frame.temporary(this.stored++)): string {
    this.before.push(js`${name} = (${code}); `);
    return name;
  }

  /** The same for an expression. */
  evaluate(node: Node, name?: string): string {
    const code = [toLineOf(node), this.lower(node)];
    const value = unwrap(node);
    // A function or class that is assigned to a variable takes its name. Wrapping it in an array prevents that. `(0,
    // f)` would too, but esbuild simplifies that away.
    return this.store(
      isFunction(value) || value.type === 'ClassExpression' ? js`[(${code})][0]` : code,
      name,
    );
  }

  /** Adds the statements of `fill` to those that run before, inside a block that starts with `head`. */
  block(head: Code, fill: () => void): void {
    this.before.push(head, ' { ');
    fill();
    this.before.push('} ');
  }
}

/** The test of a variable under which the right side of `&&`, `||` or `??` is evaluated. */
export function rightSideRunsIf(operator: string, left: string): string {
  if (operator.startsWith('??')) return `${left} === null || ${left} === void 0`;
  return operator.startsWith('&&') ? left : `!${left}`;
}
