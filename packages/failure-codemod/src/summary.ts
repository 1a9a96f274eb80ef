import { dirname } from 'node:path';
import type { Change } from './change.ts';
import type { Migration } from './migrate.ts';
import { nearest } from './nearest.ts';
import type { Note } from './neverthrow/file.ts';
import { shown } from './stop.ts';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** For each package that has a changed file, those of ours that it now imports. */
function installs(changes: Change[]): string[] {
  const needs = new Map<string, Set<string>>();
  for (const { path, after } of changes) {
    const manifest = nearest('package.json', path);
    const folder = shown(manifest ? dirname(manifest) : '.');
    for (const [, name = ''] of after.matchAll(/['"](failure-(?:core|compat))['"]/g)) {
      needs.set(folder, (needs.get(folder) ?? new Set(['failure-core'])).add(name));
    }
  }
  return [...needs].map(([folder, names]) => `  ${folder}: ${[...names].join(' ')}`).sort();
}

const NEXT_STEPS = `Then, with failure-compat:
  In your test setup, call expect.addEqualityTesters(equalityTesters) from failure-compat/testing. Without them,
  vitest and Jest can treat unequal results as equal.
  Pass errors to your logger through toLog, which keeps their causes and traces.
Finally, run npx failure-check, which finds the results that the code drops.`;

/** What the command ends with: the places to look at, the counts, the packages to install, and the next steps. */
export function summaryOf({ changes: byPath, notes, read }: Migration, isDryRun: boolean): string {
  const changes = [...byPath.values()];
  // After a dry run, the reader has the old text.
  const lineOf = ({ path, line }: Note) => (isDryRun && byPath.get(path)?.oldLineOf(line)) || line;
  const uses = changes.reduce((sum, change) => sum + change.uses, 0);
  const packages = installs(changes);
  const sections = [
    isDryRun && changes.map(({ path }) => `Would change ${shown(path)}`).join('\n'),
    notes.map((note) => `${shown(note.path)}:${lineOf(note)}: ${note.reason}`).join('\n'),
    `${isDryRun ? 'Would rewrite' : 'Rewrote'} ${counted(uses, 'use')} in ${changes.length} of ${counted(read.size, 'file')}, with ${counted(notes.length, 'place')} to check.`,
    packages.length > 0 &&
      `Install these, and remove neverthrow once nothing imports it:\n${packages.join('\n')}`,
    changes.length > 0 && NEXT_STEPS,
  ];
  return sections.filter(Boolean).join('\n\n');
}
