import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs';
import type { Change } from './change.ts';
import { shown, Stop } from './stop.ts';

function checkWritable(path: string): void {
  accessSync(path, constants.W_OK);
  // The mode is checked and not just the write, which would succeed for the superuser.
  if ((statSync(path).mode & 0o222) === 0) throw new Error('it is read-only');
}

/** Returns the paths of the files that could not be restored. */
function restore(changes: Change[]): string[] {
  return changes.flatMap(({ path, before }) => {
    try {
      if (!before.equals(readFileSync(path))) writeFileSync(path, before);
      return [];
    } catch {
      return [shown(path)];
    }
  });
}

/** Writes every file or none. Each is written in place, which keeps its mode, its owner and the links to it. */
export function writeAll(changes: Change[]): void {
  // A signal with a listener waits until this function has returned, so Ctrl-C cannot leave half of the files old.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  const started: Change[] = [];
  let current = '';
  try {
    for (const { path } of changes) checkWritable((current = path));
    for (const change of changes) {
      started.push(change);
      writeFileSync((current = change.path), change.after);
    }
  } catch (error) {
    const stuck = restore(started);
    const outcome = stuck.length
      ? `These files could not be restored: ${stuck.join(', ')}`
      : 'No file was changed.';
    throw new Stop(`cannot write ${shown(current)}: ${(error as Error).message}. ${outcome}`);
  }
}
