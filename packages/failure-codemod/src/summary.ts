import { dirname } from 'node:path';
import ts from 'typescript';
import type { Change, Migration } from './migrate.ts';
import { shown } from './stop.ts';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** For each package that has a changed file, those of ours that it now imports. */
function installs(changes: Change[]): string[] {
  const needs = new Map<string, Set<string>>();
  for (const { path, after } of changes) {
    const manifest = ts.findConfigFile(dirname(path), (name) => ts.sys.fileExists(name), 'package.json');
    const folder = shown(manifest ? dirname(manifest) : '.');
    for (const [, name = ''] of after.matchAll(/['"](failure-(?:core|compat))['"]/g)) {
      needs.set(folder, (needs.get(folder) ?? new Set(['failure-core'])).add(name));
    }
  }
  return [...needs].map(([folder, names]) => `  ${folder}: ${[...names].join(' ')}`).sort();
}

/** What the command ends with: the places to look at, the counts, and the packages to install. */
export function summaryOf({ changes, notes, filesRead }: Migration, isDryRun: boolean): string {
  const uses = changes.reduce((sum, change) => sum + change.uses, 0);
  const packages = installs(changes);
  const sections = [
    isDryRun && changes.map(({ path }) => `Would change ${shown(path)}`).join('\n'),
    notes.map(({ path, line, reason }) => `${shown(path)}:${line}: ${reason}`).join('\n'),
    `${isDryRun ? 'Would rewrite' : 'Rewrote'} ${counted(uses, 'use')} in ${changes.length} of ${counted(filesRead, 'file')}, with ${counted(notes.length, 'place')} to check.`,
    packages.length > 0 &&
      `Install these, and remove neverthrow once nothing imports it:\n${packages.join('\n')}`,
  ];
  return sections.filter(Boolean).join('\n\n');
}
