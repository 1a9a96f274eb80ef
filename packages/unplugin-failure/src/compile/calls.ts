import type { ScopeManager, Variable } from '@typescript-eslint/scope-manager';
import { isTypeWrapper, keyName, type Node, type Tree } from './syntax.ts';

/** A call of one of our functions, by the name that we export it under. */
export interface Call {
  readonly name: string;
  readonly node: Tree.CallExpression;
}

function outermost(node: Node): Node {
  return node.parent && isTypeWrapper(node.parent) ? outermost(node.parent) : node;
}

function callOf(callee: Node, name: string | undefined): Call[] {
  const written = outermost(callee);
  const node = written.parent;
  return name && node?.type === 'CallExpression' && node.callee === written && !node.optional
    ? [{ name, node }]
    : [];
}

/** The calls of what one import gives. Scope analysis leaves out the names that shadow it. */
export function callsThrough(declaration: Tree.ImportDeclaration, scopes: ScopeManager): Call[] {
  return declaration.specifiers.flatMap((specifier) => {
    const uses = scopes.getDeclaredVariables(specifier).flatMap(({ references }) => references);
    return uses.flatMap(({ identifier }) => {
      if (specifier.type === 'ImportSpecifier') {
        const { imported } = specifier;
        return callOf(identifier, imported.type === 'Identifier' ? imported.name : imported.value);
      }
      const member = identifier.parent;
      return member.type === 'MemberExpression' && !member.optional ? callOf(member, keyName(member)) : [];
    });
  });
}

/** Gives the variable that each use of a name refers to. */
export function resolverFor(scopes: ScopeManager): (name: Node) => Variable | undefined {
  const variables = new Map<Node, Variable | null>();
  for (const { references } of scopes.scopes) {
    for (const { identifier, resolved } of references) variables.set(identifier, resolved);
  }
  return (name) => variables.get(name) ?? undefined;
}
