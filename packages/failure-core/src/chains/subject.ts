import { causeOf, isContext, MAX_LINKS, read, readText, unerased } from 'failure-internal';

/**
 * Looks through every `Failure` and `Context` around an error. It stops early at a context whose value `accept`
 * approves, and gives that value.
 */
export const underContext = (error: unknown, accept: (value: unknown) => unknown): unknown => {
  let link = unerased(error);
  for (let hops = 0; hops < MAX_LINKS && isContext(link); hops++) {
    const value = unerased(read(link, 'data'));
    const next = accept(value) ? value : causeOf(link);
    if (next === undefined) return link;
    link = unerased(next);
  }
  return link;
};

/** The error that another matches as: the first that is neither a `Failure` nor mere context. */
export const subjectOf = (error: unknown): unknown =>
  underContext(error, (value) => readText(value, 'kind') && readText(value, 'message') !== undefined);
