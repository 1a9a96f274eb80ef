import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import { Stop } from '../stop.ts';
import { isTheirFile } from './known.ts';

/** Before 6, `combine` and others had other names. */
const OLDEST = 6;
const NEWEST = 8;

/** Stops if a program uses a version of neverthrow whose functions may mean something else. */
export function checkVersion(program: ts.Program): void {
  for (const { fileName } of program.getSourceFiles().filter(isTheirFile)) {
    const { version } = JSON.parse(readFileSync(join(dirname(fileName), '../package.json'), 'utf8')) as {
      version: string;
    };
    if (parseInt(version) < OLDEST || parseInt(version) > NEWEST) {
      throw new Stop(
        `this ports neverthrow ${OLDEST} to ${NEWEST}, and the project has ${version}: install neverthrow ${NEWEST} first`,
      );
    }
  }
}
