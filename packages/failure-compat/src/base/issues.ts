// A schema's issues are the library's own objects, which often hold the whole input. This is all that outputs get.
import { display, type Issue, keysOfPath, nameOf, type PlainIssue, stringify } from 'failure-internal';

export type { Issue, PlainIssue };

/** The fields in which zod, valibot and ArkType keep the input, or a part of it. */
const INPUT_FIELDS = ['input', 'received', 'data', 'actual'];

/** A field of an issue as it is to be written. A union's issue has those of its branches, with paths of their own. */
const screen = (key: string, value: unknown): unknown => {
  if (INPUT_FIELDS.includes(key) || value instanceof RegExp) return undefined;
  return key === 'path' && Array.isArray(value) ? keysOfPath(value) : value;
};

export const plainIssue = (issue: Issue): PlainIssue => {
  // ArkType's issues have these as getters of their class.
  const essentials = { message: display(issue), ...(issue.path && { path: keysOfPath(issue.path) }) };
  try {
    return { ...(JSON.parse(stringify(issue, nameOf, screen)) as object), ...essentials };
  } catch {
    return essentials; // A field that a custom check added has a cycle.
  }
};
