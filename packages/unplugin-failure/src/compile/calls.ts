import type { ScopeManager, Variable } from '@typescript-eslint/scope-manager';
import { isTypeWrapper, keyName, type Node, type Tree } from './syntax.ts';

/** A call of one of our functions, by the name that we export it under. */
export interface Call {
  readonly name: string;
  readonly node: Tree.CallExpression;
}

/**
 * A callee with the type assertions around it. That includes `(0, module.name)`, which compilers write to call an
 * import with no `this`.
 */
function outermost(node: Node): Node {
  const { parent } = node;
  const isIndirect =
    parent?.type === 'SequenceExpression' &&
    parent.expressions[1] === node &&
    parent.expressions.length === 2 &&
    parent.expressions[0]?.type === 'Literal';
  return parent && (isTypeWrapper(parent) || isIndirect) ? outermost(parent) : node;
}

function callOf(callee: Node, name: string | undefined): Call[] {
  const written = outermost(callee);
  const node = written.parent;
  return name && node?.type === 'CallExpression' && node.callee === written && !node.optional
    ? [{ name, node }]
    : [];
}

/** Finds the calls made through a variable that holds the export `name`, or the whole module if `name` is omitted. */
function callsOf(variable: Variable | undefined, name?: string): Call[] {
  if (!variable || variable.references.some((use) => use.isWrite() && !use.init)) return [];
  return variable.references.flatMap(({ identifier }) => {
    if (name) return callOf(identifier, name);
    const member = identifier.parent;
    const isExport = member.type === 'MemberExpression' && member.object === identifier && !member.optional;
    return isExport ? callOf(member, keyName(member)) : [];
  });
}

/** The module that a node imports, requires or re-exports. */
export function specifierOf(node: Node): string | undefined {
  const isRequire =
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
  const source = isRequire
    ? node.arguments[0]
    : node.type === 'TSExternalModuleReference'
      ? node.expression
      : 'source' in node && node.source;
  return source && source.type === 'Literal' && typeof source.value === 'string' ? source.value : undefined;
}

/** Finds the calls to the functions from one `import` or `require`. Scope analysis excludes shadowed names. */
export function callsThrough(load: Node, scopes: ScopeManager): Call[] {
  if (load.type === 'ImportDeclaration') {
    return load.specifiers.flatMap((specifier) => {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
      const name = imported?.type === 'Identifier' ? imported.name : imported?.value;
      return callsOf(scopes.getDeclaredVariables(specifier)[0], name);
    });
  }
  let holder = load.parent;
  // Compilers wrap a namespace in a helper, and a dynamic import is awaited.
  const isInterop = (node: Node) =>
    node.type === 'CallExpression' &&
    /^_*(?:importStar|toESM|interop_?Require_?Wildcard)$/i.test(
      node.callee.type === 'Identifier' ? node.callee.name : (keyName(node.callee) ?? ''),
    );
  if (load.type === 'ImportExpression' && holder?.type !== 'AwaitExpression') return [];
  while (holder && (holder.type === 'AwaitExpression' || isTypeWrapper(holder) || isInterop(holder)))
    holder = holder.parent;
  if (holder?.type !== 'VariableDeclarator' && holder?.type !== 'TSImportEqualsDeclaration') return [];
  return scopes.getDeclaredVariables(holder).flatMap((variable) => {
    const declaredIn = variable.identifiers[0]?.parent;
    if (declaredIn === holder) return callsOf(variable);
    const name =
      declaredIn?.type === 'Property' && declaredIn.parent === holder.id ? keyName(declaredIn) : undefined;
    return name ? callsOf(variable, name) : [];
  });
}

/** Returns a function that resolves an identifier to its variable. */
export function resolverFor(scopes: ScopeManager): (name: Node) => Variable | undefined {
  const variables = new Map<Node, Variable | null>();
  for (const { references } of scopes.scopes) {
    for (const { identifier, resolved } of references) variables.set(identifier, resolved);
  }
  return (name) => variables.get(name) ?? undefined;
}
