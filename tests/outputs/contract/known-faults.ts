import { runInNewContext } from 'node:vm';
import { test } from 'vitest';

/**
 * Defines a test, or an expected failure if the fault is known. The body makes its calls through the function that it
 * is given. For a known fault, that function interrupts a call that does not end, which vitest's timeout cannot do.
 */
export function testUnlessKnown(isKnownFault, name, body) {
  if (isKnownFault)
    test.fails(name, () => body((run) => runInNewContext('run()', { run }, { timeout: 300 })));
  else test(name, () => body((run) => run()));
}
