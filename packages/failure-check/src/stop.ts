import { relative, sep } from 'node:path';

/** A reason why the project cannot be checked, which the user can put right. */
export class Stop extends Error {}

/** A path as it is shown: from the current folder, with forward slashes. */
export const shown = (path: string): string => relative('.', path).replaceAll(sep, '/') || '.';
