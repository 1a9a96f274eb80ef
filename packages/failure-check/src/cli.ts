#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { check } from './check.ts';
import { FORMATS, visible, warningOf } from './formats.ts';
import { Stop } from './stop.ts';

const USAGE = `Usage: failure-check [--project tsconfig.json] [--format text|json|github] [paths…]

  --project, -p  A tsconfig, or its folder. It may be given more than once. By default, every tsconfig.json
                 here and below, with their references.
  --format       How to print the problems. The default is text.
  paths          Check only these files and folders.

It exits 0 if it found nothing, 1 if it found something, and 2 if it could not check.`;

function argumentsOf(args: string[]) {
  const options = {
    project: { type: 'string', short: 'p', multiple: true },
    format: { type: 'string', default: 'text' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Stop(`${(error as Error).message}\n\n${USAGE}`);
  }
}

/** Rewrites the terminal's last line. */
function showStatus(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r${visible(text).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
}

function main(args: string[]): number {
  const { values, positionals } = argumentsOf(args);
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const format = FORMATS.get(values.format);
  if (!format) throw new Stop(`there is no format ${values.format}\n\n${USAGE}`);
  // The compiler's client reads a pipe by a file descriptor that only Node gives it.
  if ('Deno' in globalThis || 'Bun' in globalThis)
    throw new Stop('its compiler runs only under Node. Run it in the same folder as: npx failure-check');

  showStatus('Reading the project');
  const outcome = check({
    projects: values.project ?? [],
    paths: positionals,
    progress: (done, file) => showStatus(`${done} checked, now ${file}`),
  });
  showStatus('');
  if (outcome.untyped.length > 0) console.error(warningOf(outcome));
  console.log(format(outcome));
  return outcome.problems.length > 0 ? 1 : 0;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  showStatus('');
  // A crash exits 2 as well, because 1 would say that the check had run.
  console.error(
    'failure-check:',
    error instanceof Stop ? error.message.split('\n').map(visible).join('\n') : error,
  );
  process.exitCode = 2;
}
