#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { migrate } from './migrate.ts';
import { Stop } from './stop.ts';
import { summaryOf } from './summary.ts';
import { writeAll } from './write.ts';

const USAGE = `Usage: failure-codemod neverthrow [--project tsconfig.json] [--dry-run] [paths…]

  --project, -p  A tsconfig, or its folder. Can be repeated. The default is every tsconfig.json
                 in and below the current folder, with their references.
  --dry-run      List what would change, without writing anything.
  paths          Rewrite only these files and folders.`;

function argumentsOf(args: string[]) {
  const options = {
    project: { type: 'string', short: 'p', multiple: true },
    'dry-run': { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new Stop(`${(error as Error).message}\n\n${USAGE}`);
  }
}

function main(args: string[]): void {
  const { values, positionals } = argumentsOf(args);
  const [library, ...paths] = positionals;
  if (values.help) return console.log(USAGE);
  if (library !== 'neverthrow') throw new Stop(`the first argument must be neverthrow\n\n${USAGE}`);

  const migration = migrate({
    projects: values.project ?? [],
    paths,
    progress: (line) => console.error(line),
  });
  const isDryRun = values['dry-run'] === true;
  if (!isDryRun) writeAll([...migration.changes.values()]);
  console.log(summaryOf(migration, isDryRun));
}

try {
  main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Stop)) throw error;
  console.error(`failure-codemod: ${error.message}`);
  process.exitCode = 1;
}
