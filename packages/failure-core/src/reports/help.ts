import { hasFailRole } from '../base/values/guards.ts';
import { read } from '../base/values/properties.ts';
import { linksAndValueUnder } from '../base/chains/parts.ts';
import { walk } from '../base/chains/walk.ts';

/** What a failure advises. A hand-written class has a `help` getter, and `defineFail` keeps its option on the class. */
const helpOf = (failure: unknown): unknown => {
  try {
    const { help: own, constructor } = failure as { help?: unknown; constructor: { '~help'?: unknown } };
    const option = constructor['~help'];
    if (typeof own === 'string') return own;
    return typeof option === 'function'
      ? (option as (data: unknown) => unknown)(read(failure, 'data'))
      : option;
  } catch {
    return undefined; // Advice that fails must not spoil the report.
  }
};

/** Each distinct help text of an error, its causes and its members, in the order of the report. */
export const helpTexts = (error: unknown): string[] => {
  // The value of a context may be a failure with advice of its own.
  const links = walk(error, (link) => linksAndValueUnder(link, hasFailRole));
  const texts = new Set<string>();
  for (const link of links) {
    const text = hasFailRole(link) && helpOf(link);
    if (text && typeof text === 'string') texts.add(text);
  }
  return [...texts];
};
