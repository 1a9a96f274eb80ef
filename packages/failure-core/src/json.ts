import { display } from './display.ts';
import { isFail } from './guards.ts';
import type { Outline } from './outline.ts';
import { readText } from './properties.ts';

/** Nested plain objects for `JSON.stringify`. Of a native error, only the name and message are kept. */
export const toPlain = (links: Outline): object | undefined =>
  links.reduceRight<object | undefined>(
    (cause, [link, members]) => ({
      ...(isFail(link) && link),
      name: readText(link, 'name'),
      message: display(link),
      errors: members.length ? members.map(toPlain) : undefined,
      cause,
    }),
    undefined,
  );
