// Rewrites `R extends Result<infer T, unknown> ? T : never`. neverthrow's `Err` carries the value type too, and ours
// does not, so `T` would be `unknown` for that side of the union. `ValueOf<R>` and `ErrorOf<R>` give `never` there
// instead.
import ts from 'typescript';
import { type File, walk } from './file.ts';
import { nameAt } from './known.ts';
import { use } from './names.ts';

export function rewriteInference(node: ts.ConditionalTypeNode, file: File): void {
  const { checkType, extendsType, trueType } = node;
  if (!ts.isTypeReferenceNode(extendsType) || nameAt(extendsType.typeName, file) !== 'Result') return;
  extendsType.typeArguments?.forEach((argument, index) => {
    if (!ts.isInferTypeNode(argument)) return;
    const { name, constraint } = argument.typeParameter;
    const inferred = file.checker.getSymbolAtLocation(name);
    walk(trueType, (one) => {
      if (!ts.isTypeReferenceNode(one) || file.checker.getSymbolAtLocation(one.typeName) !== inferred) return;
      file.replace(one, `${use(index ? 'ErrorOf' : 'ValueOf', node, file)}<${file.textOf(checkType)}>`);
    });
    file.replace(argument, constraint ? file.textOf(constraint) : 'unknown');
  });
}
