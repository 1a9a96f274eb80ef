import { isContext } from '../values/guards.ts';
import { causeOf, unerased } from './links.ts';
import { read, readText } from '../values/properties.ts';
import { MAX_LINKS } from './walk.ts';

/**
 * Unwraps every `Failure` and `Context` around an error. If `accept` approves the value of a context, it stops there
 * and returns that value.
 */
export const underContext = (
  error: unknown,
  accept: (value: unknown) => unknown,
  depth = MAX_LINKS,
): unknown => {
  let link = unerased(error);
  for (let hops = 0; hops < depth && isContext(link); hops++) {
    const value = unerased(read(link, 'data'));
    const next = accept(value) ? value : causeOf(link);
    if (next === undefined) break;
    link = unerased(next);
  }
  return link;
};

/** A context whose value has the shape of a failure matches as that value. */
export const isFailureLike = (value: unknown): boolean =>
  typeof value !== 'string' && Boolean(readText(value, 'kind')) && readText(value, 'message') !== undefined;

/** The error that matching looks at: the first one that is neither a `Failure` nor plain context. */
export const subjectOf = (error: unknown): unknown => underContext(error, isFailureLike);
