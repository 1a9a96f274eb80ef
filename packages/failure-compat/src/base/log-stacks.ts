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
    return backtrace && read(backtrace, 'isEmpty') === false && backtrace;
  } catch {
    return false; // A proxy that cannot be inspected.
  }
};

/** Whether an error captured a backtrace itself, and did not take it from its cause. */
const isOrigin = (link: unknown) => capturedBy(link) && capturedBy(link) !== capturedBy(causeOf(link));

/** One section for each backtrace that was captured in an error's tree, and then one for each stack from the engine. */
export const stacksOf = (error: unknown, view: ClientView): string[] => {
  // The errors of a chain share one backtrace, which is listed once, under the last of them.
  const backtraces = new Map<unknown, string>();
  const stacks: string[] = [];
  walk(error, (link, holder) => {
    // The backtrace may be on the `Failure` that holds this link.
    const backtrace = capturedBy(holder) || (holder !== link && capturedBy(link));
    if (backtrace) backtraces.set(backtrace, display(link));
    // The stack of a native failure would repeat the backtrace that it captured.
    if (hasEngineStack(link) && (isNative(link) || !isOrigin(link)))
      stacks.push((isNative(link) ? withoutSecrets : view.exposed)(readText(link, 'stack') ?? ''));
    return linksAndValueUnder(link, isError);
  });
  if (!backtraces.size) return stacks;
  // `formatChain` escapes control characters, so the heading stays on one line.
  const sections = [...backtraces].map(
    ([backtrace, text]) =>
      `Backtrace of "${view.exposed(formatChain(text))}":\n${withoutSecrets(display(backtrace))}`,
  );
  return [...sections, ...stacks];
};
