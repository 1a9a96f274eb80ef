import { afterEach, expect, test, vi } from 'vitest';
import { Backtrace, backtraceOf, defineFail, errMsg, report, setBacktraceProvider } from '../index.ts';

class Gone extends defineFail('Gone', 'gone') {}

afterEach(() => setBacktraceProvider(undefined));

test('with no provider there is one shared empty value, and no failure has a backtrace', () => {
  const backtrace = Backtrace.capture();
  expect([backtrace.isEmpty, backtrace.frames, String(backtrace)]).toEqual([true, [], '']);
  expect(Backtrace.capture()).toBe(backtrace);
  expect([new Gone().backtrace, backtraceOf(errMsg('a').context('b'))]).toEqual([undefined, undefined]);
});

test('a provider is asked once for a failure, and its backtrace is reported', () => {
  class Fixed extends Backtrace {
    get isEmpty() {
      return false;
    }
    toString() {
      return '    at here';
    }
  }
  const capture = vi.fn(() => new Fixed());
  setBacktraceProvider({ capture });
  const failure = new Gone({ cause: 'why' });
  expect(capture.mock.calls).toEqual([[Gone, 'why']]);
  expect(report(failure)).toBe('gone\n\nCaused by:\n    0: why\n\nBacktrace:\n    at here');
});

test("a mapped context has the first one's backtrace, not one from where it was mapped", () => {
  setBacktraceProvider({ capture: () => new Backtrace() });
  const context = new Gone().context(1);
  expect(context.backtrace).toBeInstanceOf(Backtrace);
  expect(context.map(String).backtrace).toBe(context.backtrace);
});
