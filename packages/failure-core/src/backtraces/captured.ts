import { hasFailRole, isObject } from '../base/values/guards.ts';
import { read } from '../base/values/properties.ts';

/**
 * The backtrace that was captured for this error itself, in this process or before it was serialized. A return trace
 * does not count.
 */
export const capturedBy = <Backtrace>(link: unknown): Backtrace | undefined => {
  try {
    // The inherited getter would build a return trace, which takes time proportional to the length of the chain.
    const backtrace = isObject(link) && Object.hasOwn(link, 'backtrace') && read(link, 'backtrace');
    if (!backtrace) return undefined;
    // Another library's error may have a field of this name.
    const isOurs = hasFailRole(link) || read(backtrace, 'toStack');
    const isCaptured = read(backtrace, 'isEmpty') === false && !read(backtrace, '~isTrace');
    return isOurs && isCaptured ? (backtrace as Backtrace) : undefined;
  } catch {
    return undefined; // A proxy may throw when it is inspected.
  }
};
