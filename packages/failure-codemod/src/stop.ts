import { relative, sep } from 'node:path';

/** Something that the user has to fix first. It is printed without a stack. */
export class Stop extends Error {}

/** A path as messages show it. */
export const shown = (path: string): string => relative('.', path).replaceAll(sep, '/') || '.';
