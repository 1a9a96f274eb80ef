import { relative, sep } from 'node:path';

/** A reason why something cannot be checked, which the user can fix. It is printed without a stack. */
export class Stop extends Error {}

/** A path as messages show it: relative to the current folder, with forward slashes. */
export const shown = (path: string): string => relative('.', path).replaceAll(sep, '/') || '.';
