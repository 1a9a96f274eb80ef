// Compiles one file: parses it, finds the calls of the library's functions, edits them, and writes the result.
//
// The edits are of two kinds. `tracing/` wraps expressions in calls that record a return trace. `lowering/` turns the
// generator of `genFn`, `gen` or `fallible`, which is called the "body", into a plain function with early returns. Both
// call "helpers", which the output imports from `failure-core/compiled`. `output/` applies the edits, and keeps all
// code on its original line.
import { analyze } from '@typescript-eslint/scope-manager';
import { isFunctionIn } from 'failure-names';
import { visitorKeys } from 'oxc-parser';
import type { Compiled } from '../input/maps.ts';
import { type Language, parse, Refusal } from '../input/parse.ts';
import type { Source } from '../input/source.ts';
import type { Written } from '../input/written.ts';
import { type Call, callsThrough, resolverFor, specifierOf } from './calls.ts';
import { compileBody, generatorOf } from './lowering/bodies.ts';
import type { Obstacle } from './lowering/obstacles.ts';
import { Editor } from './output/editor.ts';
import { render } from './output/render.ts';
import { survey } from './survey.ts';
import { endOf, isDirective, keyName, type Node, startOf, type Tree, unwrap } from './syntax.ts';
import { traceChain } from './tracing/chains.ts';
import { declarationsOf } from './tracing/declared.ts';
import { traceOrigin } from './tracing/origins.ts';
import { traceReturns } from './tracing/returns.ts';
import type { Unit } from './unit.ts';
import { untouchableTest } from './untouchable.ts';

export interface Input {
  readonly path: string;
  readonly source: Source;
  readonly written: Written;
  /** What to parse: the text, or the scripts of a component at their own offsets. */
  readonly script: { readonly text: string; readonly language: Language };
  /** Whether the file is an ES module, if the host knows. Otherwise its syntax decides. */
  readonly isModule: boolean | undefined;
}

export interface Settings {
  readonly trace: boolean;
  readonly lowers: boolean;
  /** Whether an import provides the library's functions or types. */
  isOurs(specifier: string): boolean;
  /** Returns the helper module for a file with these library imports. */
  runtimeFor(specifiers: string[]): string;
  /** The library imports in the original source, for when an earlier tool removed them as unused or type-only. */
  readonly removed: string[];
  /** The file, line and column of an offset, as a trace shows them. */
  locate(offset: number): [file: string, line: number, column: number];
}

const hasModuleSyntax = ({ body }: Tree.Program) =>
  body.some(({ type }) => /^(?:Import|Export)\w*Declaration$/.test(type));

/** A comment that tells a coverage tool, a bundler or the compiler something about the statement after it. */
const HINT =
  /(?:\/\/|\/\*)[\s*]*(?:(?:istanbul|[cv]8|node:coverage) ignore (?!file)|[@#]__(?:PURE|NO_SIDE_EFFECTS)__|@ts-(?:ignore|expect-error))/;

/** Where the helpers are imported: after the comments that concern the file, and before all of its first statement. */
function importOffset(program: Tree.Program, text: string): number {
  const first = program.body.find((node) => !isDirective(node)) as Node;
  const declaration = 'declaration' in first ? first.declaration : first;
  const decorators = declaration?.type === 'ClassDeclaration' ? declaration.decorators : [];
  const start = Math.min(...[first, ...decorators].map(startOf));
  const lastDirective = program.body.filter(isDirective).at(-1);
  const from = lastDirective ? text.indexOf('\n', endOf(lastDirective)) + 1 || start : 0;
  const hint = text.slice(from, start).search(HINT);
  return hint < 0 ? start : from + hint;
}

/**
 * The output for a whole file. The helpers are imported first, so that they are ready even if the file is in an import
 * cycle.
 */
function withHelpers(
  program: Tree.Program,
  editor: Editor,
  runtime: string,
  isModule: boolean,
  script: string,
) {
  const statement: string[] = [];
  editor.prepend(program, importOffset(program, script), statement);
  const output = editor.splice(program, undefined, { start: 0, end: editor.source.text.length });
  // Which helpers are needed is known only now.
  const names = [...editor.helpers]
    .map((name) => `${name}${isModule ? ' as' : ':'} ${editor.name(name)}`)
    .join(', ');
  statement.push(
    isModule ? `import { ${names} } from '${runtime}'; ` : `const { ${names} } = require('${runtime}'); `,
  );
  return output;
}

/**
 * TypeScript drops an import whose names are no longer used, and the effects of its module with it. So a compiled call
 * still names the function that it has replaced. A framework that strips the call can then strip the import too.
 */
function keepImportUsed(load: Node, { node }: Call, editor: Editor): void {
  if (load.type !== 'ImportDeclaration' || /^failure(?:[-/]core)?$/.test(load.source.value)) return;
  let name = unwrap(node.callee);
  if (name.type === 'SequenceExpression') name = name.expressions.at(-1) as Node;
  if (name.type === 'MemberExpression') name = unwrap(name.object);
  if (name.type !== 'Identifier' || !editor.isReplaced(node.callee)) return;
  const use = `, void ${name.name}`;
  editor.surround(node.arguments.at(-1) as Node, (code) => [code, use]);
}

/** The compiled form of a file, if there is anything to change, and the bodies that have to stay generators. */
export function compile(input: Input, settings: Settings): { compiled?: Compiled; obstacles: Obstacle[] } {
  const { path, source, written, script } = input;
  const { trace, lowers } = settings;
  const program = parse(script.text, script.language);
  const { functions, partsOf, loads, hoisted, methodCalls } = survey(program);
  const ours = loads.filter((node) => settings.isOurs(specifierOf(node) ?? ''));
  const specifiers = ours.length ? ours.map((node) => specifierOf(node) as string) : settings.removed;
  const isCompiled = loads.some((node) => /^(?:npm:)?failure\b.*\/compiled$/.test(specifierOf(node) ?? ''));
  if (specifiers.length === 0 || isCompiled) return { obstacles: [] };

  const scopes = analyze(program, { sourceType: 'module', lib: [], childVisitorKeys: visitorKeys });
  const unfollowed = ours.find((load) => load.type === 'ImportExpression' && keyName(load.parent) === 'then');
  if (unfollowed && ours.length === 1)
    throw new Refusal(
      'it loads the library with import().then(). Use await import() instead.',
      startOf(unfollowed),
    );
  const editor = new Editor(source);
  const variableOf = resolverFor(scopes);
  const declaredAt = declarationsOf(written);
  const isUntouchable = untouchableTest({ scopes, variableOf, declaredAt, partsOf, hoisted });
  const callsBy = new Map(
    ours.map((load) => [load, callsThrough(load, scopes).filter(({ node }) => !isUntouchable(node))]),
  );
  const calls = [...callsBy.values()].flat();
  const unit: Unit = {
    editor,
    scopes,
    variableOf,
    calls: new Map(calls.map(({ node, name }) => [node, name])),
    partsOf,
    locate: (node) => settings.locate(startOf(node)),
    declaredAt,
    trace,
    lowers,
  };

  const runners = calls.filter(({ name }) => isFunctionIn(name, 'runsBody'));
  if (trace) {
    const bodies = new Set(runners.map((call) => generatorOf(call, unit)));
    for (const call of calls) traceOrigin(call, unit);
    for (const call of methodCalls) if (!isUntouchable(call)) traceChain(call, unit);
    for (const body of functions)
      if (!isUntouchable(body.body) && (!body.generator || bodies.has(body))) traceReturns(body, unit);
  }
  const obstacles = runners.flatMap((call) => compileBody(call, unit) ?? []);
  if (editor.isEmpty) return { obstacles };

  for (const [load, through] of callsBy) for (const call of through) keepImportUsed(load, call, editor);
  const isModule = hasModuleSyntax(program) || (input.isModule ?? false);
  const output = withHelpers(program, editor, settings.runtimeFor(specifiers), isModule, script.text);
  return { compiled: render(output, source, path), obstacles };
}
