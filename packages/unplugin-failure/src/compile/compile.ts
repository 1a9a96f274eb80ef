// Compiles one file: parses it, finds the calls of our functions, edits them, and writes the result.
import { analyze } from '@typescript-eslint/scope-manager';
import { parseSync, visitorKeys } from 'oxc-parser';
import { compileBody, RUNNERS } from './bodies.ts';
import { callsThrough, resolverFor } from './calls.ts';
import { Editor } from './editor.ts';
import { traceOrigin } from './origins.ts';
import { render, type SourceMap } from './render.ts';
import { Source } from './source.ts';
import { type AnyFunction, functionAround, type Node, startOf, type Tree, walk } from './syntax.ts';
import type { Parts, Unit } from './unit.ts';

export interface Settings {
  readonly path: string;
  /** The path from the project's root, which is all that the output holds. */
  readonly file: string;
  readonly trace: boolean;
  readonly strict: boolean;
  /** The module of helpers that goes with an import of our functions. For any other import, `undefined`. */
  runtimeFor(specifier: string): string | undefined;
}

export interface Compiled {
  code: string;
  map: SourceMap;
}

const where = (file: string, source: Source, offset: number) => [file, ...source.placeOf(offset)].join(':');

function parse(source: Source, { path, file }: Settings): Tree.Program {
  const lang = /\.[cm]?ts$/.test(path) ? 'ts' : path.endsWith('.tsx') ? 'tsx' : 'jsx';
  const options = {
    lang,
    sourceType: 'unambiguous',
    astType: 'ts',
    range: true,
    preserveParens: false,
  } as const;
  const { program, errors } = parseSync(path, source.text, options);
  const [error] = errors;
  if (error) throw new SyntaxError(`${where(file, source, error.labels[0]?.start ?? 0)}: ${error.message}`);
  return program as unknown as Tree.Program; // oxc writes the tree of typescript-eslint, under types of its own.
}

function isCleanUp(node: Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind.endsWith('using');
  return node.type === 'TryStatement' || node.type === 'ForOfStatement';
}

function survey(program: Tree.Program): Unit['partsOf'] {
  const found = new Map<AnyFunction | undefined, Parts>();
  const partsOf = (body: AnyFunction | undefined) => {
    const parts = found.get(body) ?? { yields: [], returns: [], hasCleanUp: false };
    found.set(body, parts);
    return parts;
  };
  walk(program, (node) => {
    if (node.type === 'YieldExpression') partsOf(functionAround(node)).yields.push(node);
    else if (node.type === 'ReturnStatement') partsOf(functionAround(node)).returns.push(node);
    else if (isCleanUp(node)) partsOf(functionAround(node)).hasCleanUp = true;
  });
  return partsOf;
}

/** The compiled form of a file, or `undefined` if there is nothing to change. */
export function compile(text: string, settings: Settings): Compiled | undefined {
  const { path, file, trace } = settings;
  const source = new Source(text);
  const program = parse(source, settings);
  const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
  const ours = imports.filter((node) => node.importKind !== 'type' && settings.runtimeFor(node.source.value));
  const [firstImport, firstOfOurs] = [imports[0], ours[0]];
  if (!firstImport || !firstOfOurs) return undefined;

  const partsOf = survey(program);
  const scopes = analyze(program, { sourceType: 'module', lib: [], childVisitorKeys: visitorKeys });
  const calls = ours.flatMap((declaration) => callsThrough(declaration, scopes));
  const editor = new Editor(source);
  const names = new Map(calls.map(({ node, name }) => [node, name]));
  const unit: Unit = { editor, scopes, variableOf: resolverFor(scopes), calls: names, partsOf, file, trace };

  if (trace) for (const call of calls) traceOrigin(call, unit);
  const obstacles = calls.flatMap((call) => (RUNNERS.includes(call.name) && compileBody(call, unit)) || []);
  if (settings.strict && obstacles.length) {
    const lines = obstacles.map(
      ({ node, reason }) =>
        `${where(file, source, startOf(node))}: this body has to stay a generator, since ${reason}`,
    );
    throw new Error(lines.join('\n'));
  }
  if (editor.isEmpty) return undefined;

  // The helpers are imported first, so that they are ready even in a cycle of imports. Which ones is known last.
  const helperImport: string[] = [];
  editor.surround(firstImport, (code) => [helperImport, code]);
  const output = editor.splice(program, undefined, { start: 0, end: source.text.length });
  const helpers = [...editor.helpers].map((name) => `${name} as ${editor.name(name)}`);
  helperImport.push(
    `import { ${helpers.join(', ')} } from '${settings.runtimeFor(firstOfOurs.source.value)}'; `,
  );
  return render(output, source, path);
}
