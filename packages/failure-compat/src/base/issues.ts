// A schema's issues are the library's own objects, which often hold the whole input. This is all that outputs get.
import { display, isObject, nameOf, read, stringify } from 'failure-internal';

/** One thing that is wrong with an input, as the schema's library wrote it. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** An issue as it is sent. It also has the library's other fields that JSON can carry. */
export type PlainIssue = { message: string; path?: (string | number)[] };

/** The fields in which zod, valibot and ArkType keep the input, or a part of it. */
const INPUT_FIELDS = ['input', 'received', 'data', 'actual'];

/** The keys of a path. valibot gives the item of a `Set` none, and the key of a `Map` may be any part of the input. */
const keysOf = (path: unknown): (string | number)[] =>
  Array.from(Array.isArray(path) ? path : [], (step) => {
    const key: unknown = isObject(step) ? read(step, 'key') : step;
    if (typeof key === 'string' || Number.isFinite(key)) return key as string | number;
    return typeof key === 'object' || typeof key === 'function' ? '?' : display(key);
  });

/** An issue as a line of text, with its path as code would write that, such as `items[0].name`. */
export function lineOf(issue: unknown): string {
  const steps = keysOf(read(issue, 'path')).map((key) =>
    typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return [steps.join('').replace(/^\./, ''), display(issue)].filter(Boolean).join(': ');
}

/** A field of an issue as it is to be written. A union's issue has those of its branches, with paths of their own. */
function screen(key: string, value: unknown): unknown {
  if (INPUT_FIELDS.includes(key) || value instanceof RegExp) return undefined;
  return key === 'path' && Array.isArray(value) ? keysOf(value) : value;
}

export function plainIssue(issue: Issue): PlainIssue {
  // ArkType's issues have these as getters of their class.
  const essentials = { message: display(issue), ...(issue.path && { path: keysOf(issue.path) }) };
  try {
    return { ...(JSON.parse(stringify(issue, nameOf, screen)) as object), ...essentials };
  } catch {
    return essentials; // A field that a custom check added has a cycle.
  }
}
