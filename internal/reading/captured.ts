import { hasFailRole } from './guards.ts';
import { read } from './properties.ts';

/**
 * The backtrace that was captured for this error itself, in this process or before it was serialized. A return trace
 * does not count.
 */
export const capturedBy = <Backtrace>(link: unknown): Backtrace | undefined => {
  const backtrace = read(link, 'backtrace');
  // Another library's error may have a field of this name.
  const isOurs = hasFailRole(link) || read(backtrace, 'toStack');
  const isCaptured = read(backtrace, 'isEmpty') === false && !read(backtrace, '~isTrace');
  return isOurs && isCaptured ? (backtrace as Backtrace) : undefined;
};
