// The backtraces and native stacks in a log record of the `mini` entry.
import { formatChain } from 'failure-core/mini';
import {
  causeOf,
  type ClientView,
  display,
  isError,
  isNative,
  linksAndValueUnder,
  read,
  readText,
  walk,
  withoutSecrets,
} from 'failure-internal';
import { hasEngineStack } from './engine-stack.ts';

/** A captured backtrace is an own property. The inherited getter would build a return trace. */
const capturedBy = (link: unknown): unknown => {
  try {
    const backtrace = isError(link) && Object.hasOwn(link, 'backtrace') && read(link, 'backtrace');
    // Another library's error may have a field with this name.
    return read(backtrace, 'isEmpty') === false && backtrace;
  } catch {
    return false; // A proxy that cannot be inspected.
  }
};

/** Whether an error captured a backtrace itself, and did not take it from its cause. */
const isOrigin = (link: unknown) => capturedBy(link) && capturedBy(link) !== capturedBy(causeOf(link));

const partsOf = (link: unknown) => linksAndValueUnder(link, isError);

/** One section for each backtrace that was captured in an error's tree, and then one for each stack from the engine. */
export const stacksOf = (error: unknown, view: ClientView): string[] => {
  const links = [...walk(error, partsOf)];
  // `walk` skips each `Failure`, which may hold the backtrace, so the parts are read again.
  const holders = [error, ...links.flatMap(partsOf)].filter(capturedBy);
  // The errors of a chain share one backtrace. The map lists it once, under the last of them.
  const backtraces = [...new Map(holders.map((link) => [capturedBy(link), link]))].map(
    // `formatChain` escapes control characters, so the heading stays on one line.
    ([backtrace, link]) =>
      `Backtrace of "${view.exposed(formatChain(display(link)))}":\n${withoutSecrets(display(backtrace))}`,
  );
  // The stack of a native failure would repeat the backtrace that it captured.
  const stacks = links
    .filter(hasEngineStack)
    .filter((link) => isNative(link) || !isOrigin(link))
    .map((link) => (isNative(link) ? withoutSecrets : view.exposed)(readText(link, 'stack') ?? ''));
  return [...backtraces, ...stacks];
};
