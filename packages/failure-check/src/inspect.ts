// Finds what would keep the rules from seeing a file's real types: syntax errors, and imports that do not resolve.
import { dirname, resolve } from 'node:path';
import { ts } from 'failure-compiler';
import { isInstalled, isSource } from './files.ts';
import { isOurs, obstacleIn } from './imports.ts';
import { type Compiled, isPath } from './program.ts';

export interface Inspection {
  readonly parses: boolean;
  /** Why the file cannot be fully checked. */
  readonly obstacles: string[];
  /** The third-party modules without types that it imports. */
  readonly untyped: string[];
  /** The files outside `node_modules` that it takes types from. */
  readonly dependencies: string[];
}

/** Import assertions and legacy octals, which older compilers or scripts allow. The syntax tree is still complete. */
const HARMLESS = [2880, 1121, 1487, 1489];

const missing = (name: string) =>
  `It references ${name}, which does not exist. Fix the path, or generate the file.`;

/** Adds the files and packages of the `/// <reference />` comments. */
function inspectReferences(file: ts.SourceFile, { program }: Compiled, found: Inspection): void {
  for (const { fileName } of file.referencedFiles) {
    const path = resolve(dirname(file.fileName), fileName);
    const name = [path, `${path}.ts`, `${path}.d.ts`].find((one) => program.getSourceFileMetadata(one));
    if (name) found.dependencies.push(name);
    else if (!isInstalled(path)) found.obstacles.push(missing(fileName));
  }
  for (const reference of file.typeReferenceDirectives) {
    const { fileName } = reference;
    const types = program.getResolvedTypeReferenceDirectiveFromTypeReferenceDirective(
      reference,
      file.fileName,
    );
    if (types?.resolvedFileName) found.dependencies.push(types.resolvedFileName);
    else if (isPath(fileName)) found.obstacles.push(missing(fileName));
    else found.untyped.push(fileName);
  }
}

function inspectImports(file: ts.SourceFile, compiled: Compiled, found: Inspection): void {
  const { program } = compiled;
  const { checker } = program.getProject();
  const nodes = [...file.imports].filter(ts.isStringLiteralLikeNode);
  const modules = checker.getSymbolAtLocation(nodes);
  for (const [index, node] of nodes.entries()) {
    const { text: specifier, parent } = node;
    const module = modules[index];
    const source = module?.declarations.find(({ kind }) => kind === ts.SyntaxKind.SourceFile);
    const declared = source && !isInstalled(source.path) && source.resolve();
    if (declared) found.dependencies.push(declared.getSourceFile().fileName);
    // `declare module '*'`, and the same for one of our packages, only makes the import `any`.
    const isPlaceholder =
      module &&
      !source &&
      (module.name === '"*"' || isOurs(specifier)) &&
      !checker.getExportsOfModule(module)[0];
    if (module && !isPlaceholder) continue;

    const resolved = program.getResolvedModuleFromModuleSpecifier(node, file.fileName)?.resolvedFileName;
    // A file without exports has no symbol, and a syntax error may be what hides them.
    if (resolved && isSource(resolved) && /\.[cm]?tsx?$/.test(resolved)) found.dependencies.push(resolved);
    if (ts.isImportDeclaration(parent) && !parent.importClause) continue;
    const from = resolve(dirname(file.fileName));
    const obstacle = obstacleIn({ specifier, from, isResolved: Boolean(resolved) }, compiled);
    if (obstacle) found.obstacles.push(obstacle);
    else found.untyped.push(specifier);
  }
}

export function inspect(file: ts.SourceFile, compiled: Compiled): Inspection {
  const error = compiled.program
    .getSyntacticDiagnostics(file.fileName)
    .find(({ code }) => !HARMLESS.includes(code));
  const found: Inspection = { parses: !error, obstacles: [], untyped: [], dependencies: [] };
  if (error) {
    const { line } = file.getLineAndCharacterOfPosition(error.pos);
    found.obstacles.push(`It has a syntax error on line ${line + 1}: ${error.text}`);
    return found;
  }
  inspectReferences(file, compiled, found);
  inspectImports(file, compiled, found);
  return { ...found, dependencies: found.dependencies.filter((name) => !isInstalled(name)) };
}
