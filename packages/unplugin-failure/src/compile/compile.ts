// Compiles one file: parses it, finds the calls of our functions, edits them, and writes the result.
import { analyze } from '@typescript-eslint/scope-manager';
import { visitorKeys } from 'oxc-parser';
import type { Compiled } from '../input/maps.ts';
import { type Language, parse, Refusal } from '../input/parse.ts';
import type { Source } from '../input/source.ts';
import type { Written } from '../input/written.ts';
import { callsThrough, resolverFor, specifierOf } from './calls.ts';
import { compileBody, generatorOf, RUNNERS } from './lowering/bodies.ts';
import type { Obstacle } from './lowering/obstacles.ts';
import { Editor } from './output/editor.ts';
import { render } from './output/render.ts';
import { survey } from './survey.ts';
import { endOf, isDirective, isHoisted, keyName, type Node, startOf, type Tree } from './syntax.ts';
import { declarationsOf } from './tracing/declared.ts';
import { traceOrigin } from './tracing/origins.ts';
import { traceReturns } from './tracing/returns.ts';
import type { Unit } from './unit.ts';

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
  /** Whether an import gives our functions or types. */
  isOurs(specifier: string): boolean;
  /** The module of helpers for a file that has these imports of ours. */
  runtimeFor(specifiers: string[]): string;
  /** The imports of ours that the author wrote, where another tool has removed them all as unused or as types. */
  readonly removed: string[];
  /** The file, line and column of an offset, as a trace shows them. */
  locate(offset: number): [file: string, line: number, column: number];
}

const hasModuleSyntax = ({ body }: Tree.Program) =>
  body.some(({ type }) => /^(?:Import|Export)\w*Declaration$/.test(type));

/** Output for a whole file, with the helpers loaded before all else, so that they are ready even in a cycle. */
function withHelpers(program: Tree.Program, editor: Editor, runtime: string, isModule: boolean) {
  const statement: string[] = [];
  editor.surround(program.body.find((node) => !isDirective(node)) as Node, (code) => [statement, code]);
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

/** TypeScript drops an import whose names are no longer used, and the effects of its module with it. */
function keepEffects(load: Node, editor: Editor): void {
  if (load.type !== 'ImportDeclaration' || /^failure(?:[-/]core)?$/.test(load.source.value)) return;
  const specifier = { start: startOf(load.source), end: endOf(load.source) };
  editor.surround(load, (code) => [
    code,
    `; import ${editor.source.text.slice(specifier.start, specifier.end)};`,
  ]);
}

/** The compiled form of a file, if there is anything to change, and the bodies that have to stay generators. */
export function compile(input: Input, settings: Settings): { compiled?: Compiled; obstacles: Obstacle[] } {
  const { path, source, written, script } = input;
  const { trace, lowers } = settings;
  const program = parse(script.text, script.language);
  const { functions, partsOf, loads } = survey(program);
  const ours = loads.filter((node) => settings.isOurs(specifierOf(node) ?? ''));
  const specifiers = ours.length ? ours.map((node) => specifierOf(node) as string) : settings.removed;
  const isCompiled = loads.some((node) => /^(?:npm:)?failure\b.*\/compiled$/.test(specifierOf(node) ?? ''));
  if (specifiers.length === 0 || isCompiled) return { obstacles: [] };

  const scopes = analyze(program, { sourceType: 'module', lib: [], childVisitorKeys: visitorKeys });
  const unfollowed = ours.find((load) => load.type === 'ImportExpression' && keyName(load.parent) === 'then');
  if (unfollowed && ours.length === 1)
    throw new Refusal('its import() of us is not awaited', startOf(unfollowed));
  const editor = new Editor(source);
  const callsBy = new Map(
    ours.map((load) => [load, callsThrough(load, scopes).filter(({ node }) => !isHoisted(node))]),
  );
  const calls = [...callsBy.values()].flat();
  const unit: Unit = {
    editor,
    scopes,
    variableOf: resolverFor(scopes),
    calls: new Map(calls.map(({ node, name }) => [node, name])),
    partsOf,
    locate: (node) => settings.locate(startOf(node)),
    declaredAt: declarationsOf(written),
    trace,
    lowers,
  };

  const runners = calls.filter(({ name }) => RUNNERS.includes(name));
  if (trace) {
    const bodies = new Set(runners.map((call) => generatorOf(call, unit)));
    for (const call of calls) traceOrigin(call, unit);
    for (const body of functions)
      if (!isHoisted(body) && (!body.generator || bodies.has(body))) traceReturns(body, unit);
  }
  const obstacles = runners.flatMap((call) => compileBody(call, unit) ?? []);
  if (editor.isEmpty) return { obstacles };

  for (const [load, through] of callsBy)
    if (through.some(({ node }) => editor.isReplaced(node.callee))) keepEffects(load, editor);
  const isModule = hasModuleSyntax(program) || (input.isModule ?? false);
  const output = withHelpers(program, editor, settings.runtimeFor(specifiers), isModule);
  return { compiled: render(output, source, path), obstacles };
}
