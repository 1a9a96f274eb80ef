import { display, hasFailRole, readText } from 'failure-readers';
import type { Tree } from '../chains/tree.ts';

/** Nested plain objects for `JSON.stringify`. Of a native error, only the name and message are kept. */
export const toPlain = (links: Tree): object | undefined =>
  links.reduceRight<object | undefined>(
    (cause, [link, members]) => ({
      ...(hasFailRole(link) && link),
      name: readText(link, 'name'),
      message: display(link),
      errors: members.length ? members.map(toPlain) : undefined,
      cause,
    }),
    undefined,
  );
