import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import { nearest } from '../nearest.ts';
import { shown, Stop } from '../stop.ts';
import { isTheirFile } from './known.ts';

/** Before 6, `combine` and others had other names. */
const OLDEST = 6;
const NEWEST = 8;

const versionIn = (manifest: string) =>
  (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;

/** Stops if the TypeScript that is installed for a file is too old to read our declarations. */
export function checkCompiler(path: string): void {
  const manifest = nearest('node_modules/typescript/package.json', path);
  if (!manifest) return;
  const version = versionIn(manifest);
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major < 5 || (major === 5 && minor < 4))
    throw new Stop(
      `failure's types need TypeScript 5.4 or later, but ${shown(dirname(manifest))} is ${version}: upgrade it first`,
    );
}

/** Stops if a program uses a version of neverthrow whose functions may mean something else. */
export function checkVersion(program: ts.Program): void {
  for (const { fileName } of program.getSourceFiles().filter(isTheirFile)) {
    const version = versionIn(join(dirname(fileName), '../package.json'));
    if (parseInt(version) < OLDEST || parseInt(version) > NEWEST) {
      throw new Stop(
        `only neverthrow ${OLDEST} to ${NEWEST} is supported, but the project has ${version}: install neverthrow ${NEWEST} first`,
      );
    }
  }
}
