// Finds the source location of a syntax error. No stack frame has it, and each runtime keeps it somewhere else. Deno
// puts it in the message, and so needs nothing here.
import { runInThisContext } from 'node:vm';
import { attempt, chain } from 'failure-core';
import { read, readText } from 'failure-internal';
import { escapeControls } from 'failure-internal/full';
import { MAX_WIDTH, printable } from './source-lines.ts';

const OUR_SCRIPT = 'failure:rethrow';

/** The location, the line of source and a mark under it, which Node puts before the message. */
const NODE_PREFIX = /^(.+:\d+)\n(.*)\n(.*)\n+SyntaxError\b/;

/** For an ES module Node hides the prefix, and adds it only to an error that leaves a script uncaught. */
function revealPrefix(error: unknown): void {
  const holder = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(OUR_SCRIPT);
  holder[key] = error;
  void attempt((): unknown => runInThisContext(`throw globalThis[Symbol.for('${OUR_SCRIPT}')]`, OUR_SCRIPT));
  delete holder[key];
}

function onNode(link: unknown): string[] {
  if (readText(link, 'name') !== 'SyntaxError') return [];
  const stack = () => readText(link, 'stack') ?? '';
  if (/^SyntaxError.*\n.*node:internal\/modules\/esm/.test(stack())) revealPrefix(link);
  const [, ...lines] = NODE_PREFIX.exec(stack()) ?? [];
  return lines[0]?.startsWith(OUR_SCRIPT) || stack().startsWith('SyntaxError') ? [] : lines;
}

function onBun(link: unknown): string[] {
  const position = read(link, 'position');
  const file = readText(position, 'file');
  if (readText(link, 'name') !== 'BuildMessage' || !file) return [];
  const mark = '^'.padStart(Number(read(position, 'column')));
  return [`${file}:${Number(read(position, 'line'))}`, readText(position, 'lineText') ?? '', mark];
}

/** Returns the section of a report that locates the syntax error in a chain, or `''` if there is none. */
export function syntaxErrorLocation(error: unknown): string {
  const [location, ...source] = chain(error)
    .flatMap((link) => [...onNode(link), ...onBun(link)])
    .slice(0, 3);
  if (location === undefined) return '';
  const shown = source.some((line) => line.length > MAX_WIDTH) ? [] : source;
  return [
    `Syntax error in ${escapeControls(location)}:`,
    ...shown.map((line) => `    | ${printable(line)}`),
  ].join('\n');
}
