import { dirname } from 'node:path';
import ts from 'typescript';

/** The path of `name` in the folder of a file, or else in the nearest folder above that has it. */
export const nearest = (name: string, file: string): string | undefined =>
  ts.findConfigFile(dirname(file), (path) => ts.sys.fileExists(path), name);
