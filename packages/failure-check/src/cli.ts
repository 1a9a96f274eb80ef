#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { FORMATS, uncheckedOf, visible, warningOf } from './formats.ts';
import { checkOwnCompiler } from './own-compiler.ts';
import { Stop } from './stop.ts';

const USAGE = `Usage: failure-check [--project tsconfig.json] [--format text|json|github] [paths…]

  --project, -p  A tsconfig, or its folder. Can be repeated. The default is every tsconfig.json
                 in and below the current folder, with their references.
  --format       How to print the problems. The default is text.
  paths          Check only these files and folders.

The exit code is 1 if there are problems, otherwise 2 if anything could not be checked, and otherwise 0.`;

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

async function main(args: string[]): Promise<number> {
  const { values, positionals } = argumentsOf(args);
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const format = FORMATS.get(values.format);
  if (!format) throw new Stop(`Unknown format: ${values.format}\n\n${USAGE}`);
  checkOwnCompiler();
  // With another TypeScript, a static import would fail before the check above could explain why.
  const { check } = await import('./check.ts');

  showStatus('Reading the project');
  const outcome = check({
    projects: values.project ?? [],
    paths: positionals,
    progress: (done, file) => showStatus(`${done} checked, now ${file}`),
  });
  showStatus('');
  if (outcome.untyped.length > 0) console.error(warningOf(outcome));
  if (outcome.unchecked.length > 0) console.error(uncheckedOf(outcome));
  // An empty list of problems could be taken for a pass, so an incomplete run does not print one.
  if (outcome.unchecked.length > 0 && outcome.problems.length === 0) return 2;
  console.log(format(outcome));
  return outcome.problems.length > 0 ? 1 : 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  showStatus('');
  // A crash exits 2 as well, because 1 would say that the check had run.
  console.error(
    'failure-check:',
    error instanceof Stop ? error.message.split('\n').map(visible).join('\n') : error,
  );
  process.exitCode = 2;
}
