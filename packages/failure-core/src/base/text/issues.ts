// The issues of a Standard Schema as text, for `InvalidInput` and `BadResponse`.
import { isObject } from '../values/guards.ts';
import { read } from '../values/properties.ts';
import { display } from './display.ts';

/** The keys of a path. valibot has no key for the item of a `Set`, and the key of a `Map` may be any part of the input. */
export const keysOfPath = (path: unknown): (string | number)[] =>
  Array.from(Array.isArray(path) ? path : [], (step) => {
    const key: unknown = isObject(step) ? read(step, 'key') : step;
    if (typeof key === 'string' || Number.isFinite(key)) return key as string | number;
    return typeof key === 'object' || typeof key === 'function' ? '?' : display(key);
  });

/** An issue as a line of text, with its path as code would write that, such as `items[0].name`. */
export const lineOfIssue = (issue: unknown): string => {
  const steps = keysOfPath(read(issue, 'path')).map((key) =>
    typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return [steps.join('').replace(/^\./, ''), display(issue)].filter(Boolean).join(': ');
};
