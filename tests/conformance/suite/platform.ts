import * as core from 'failure-core';
import { equal, matches } from './harness.ts';

const { Backtrace, backtraceOf, defineEnum, defineFail, err, Fail, Failure } = core;

// Bun finds the boundary of a stack by its name, which a minifier keeps unique only at the top of a module.
class CheapByHand extends Fail {
  constructor() {
    super('ByHand', 'by hand');
  }
}
class NativeByHand extends CheapByHand {
  static native = true;
}

function classesWith(options) {
  class Gone extends defineFail('Gone', 'gone', options) {}
  class Quiet extends defineFail('Quiet', 'quiet', { ...options, backtrace: false }) {}
  const ByHand = options.native ? NativeByHand : CheapByHand;
  return { Gone, Quiet, ByHand, Port: defineEnum('Port', { Missing: 'no port' }, options) };
}
const native = new Error('native');
const throwText = () => {
  throw 'text';
};
const erasing = core.fallible(function* () {
  yield* err(native);
});

// Each gives an error, and a native one from the same line to compare with. Minifiers keep method names.
// prettier-ignore
const sites = (compat, { Gone, Quiet, ByHand, Port }) => ({
  siteDefined() { return [new Gone(), new Error()]; },
  siteVariant() { return [new Port.Missing(), new Error()]; },
  siteByHand() { return [new ByHand(), new Error()]; },
  siteFailContext() { return [new Quiet().context('a'), new Error()]; },
  siteContext() { return [err(native).context('a').error, new Error()]; },
  siteWithContext() { return [err(native).withContext(String).error, new Error()]; },
  siteWrapErr() { return [err(native).wrapErr(Gone).error, new Error()]; },
  siteFrom() { return [Failure.from(native), new Error()]; },
  siteErrMsg() { return [core.errMsg('a'), new Error()]; },
  siteBail() { return [core.bail('a').error, new Error()]; },
  siteEnsure() { return [core.ensure(false, 'a').error, new Error()]; },
  siteOkOr() { return [core.okOr(null, 'a').error, new Error()]; },
  siteAttempt() { return [core.attempt(throwText).error, new Error()]; },
  siteGather() { return [core.gather([err(native)]).error, new Error()]; },
  siteFallible() { return [erasing().error, new Error()]; },
  siteFromError() { return [compat.fromError(native), new Error()]; },
  siteFromAggregate() { return [compat.fromError(new AggregateError([])), new Error()]; },
  siteCapture() { return [Backtrace.capture(), new Error()]; },
});

function checkFirstFrame(name, [error, reference]) {
  const [frame] = (error instanceof Backtrace ? error : backtraceOf(error)).frames;
  const [, file, line] = /(?:\(|@|at (?=\S+$))(\S+):(\d+):\d+\)?$/m.exec(reference.stack);
  matches(frame.function, new RegExp(`\\b${name}$`));
  equal([frame.file, frame.line], [file, Number(line)]);
}

export function platformChecks(platform, compat, { isSwitchedOn }, options) {
  const { configureBacktraces } = platform;
  const classes = classesWith(options);
  const { Gone, Quiet } = classes;
  const all = sites(compat, classes);
  return {
    [`the setting leaves backtraces ${isSwitchedOn ? 'on' : 'off'}`]() {
      // The run on native failures comes second, after the checks below have switched them on.
      equal(backtraceOf(new Gone()) !== undefined, isSwitchedOn || Boolean(options.native));
    },
    'the platform package re-exports the core'() {
      equal(
        Object.keys(core).filter((name) => !name.startsWith('_') && platform[name] !== core[name]),
        [],
      );
    },
    'configureBacktraces switches them off and on'() {
      const states = [false, true].map((enabled) => {
        configureBacktraces({ enabled });
        return Backtrace.capture().isEmpty;
      });
      equal(states, [true, false]);
    },
    ...Object.fromEntries(
      Object.keys(all).map((name) => [
        `the first frame is ${name}`,
        () => checkFirstFrame(name, all[name]()),
      ]),
    ),
    'a chain captures once'() {
      const inner = new Gone();
      const outer = Failure.from(inner.context('a').map(String));
      equal([outer.backtrace === inner.backtrace, backtraceOf(outer) === inner.backtrace], [true, true]);
    },
    'frames outlast a proxy, a deep copy and a deep freeze'() {
      const isObject = (value) => typeof value === 'object' && value !== null;
      const proxy = (value) =>
        isObject(value) ? new Proxy(value, { get: (...args) => proxy(Reflect.get(...args)) }) : value;
      const parts = (value) =>
        Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, part]) => isObject(part.value));
      const freeze = (value) => (
        parts(value).forEach(([, part]) => freeze(part.value)),
        Object.freeze(value)
      );
      const copy = (value) => {
        const descriptors = Object.getOwnPropertyDescriptors(value);
        for (const [key, part] of parts(value)) descriptors[key].value = copy(part.value);
        return Object.create(Object.getPrototypeOf(value), descriptors);
      };
      // The engine gives the stack of a native error only to that very object.
      for (const treat of options.native ? [freeze] : [proxy, copy, freeze]) {
        const [failure] = all.siteDefined();
        for (const seen of [treat(failure), failure]) matches(seen.stack, /siteDefined/);
      }
    },
    'a failure can opt out'() {
      equal(new Quiet().backtrace, undefined);
    },
    'a backtrace stays out of keys and JSON'() {
      const failure = new Gone();
      equal(
        [Object.keys(failure), JSON.stringify(failure).includes('backtrace')],
        [['name', 'kind', 'message', 'data'], false],
      );
    },
    "stack has the engine's own form"() {
      const [failure, reference] = all.siteDefined();
      matches(
        failure.stack,
        reference.stack.includes('\n    at ') ? /^Gone: gone\n {4}at \S*siteDefined / : /^siteDefined@/,
      );
    },
    "report shows the backtrace and a native cause's stack"() {
      const pattern =
        /^a\n\nCaused by:\n {4}0: native\n\nBacktrace:\n {4}at \S*siteContext \([^]*\n\nStack of Error:\n {4}at /;
      matches(core.report(all.siteContext()[0]), pattern);
    },
    'limit caps the frames, and leaves the engine as it was'() {
      const usual = Error.stackTraceLimit;
      configureBacktraces({ limit: 1 });
      const { frames } = all.siteDefined()[0].backtrace;
      configureBacktraces({ limit: 64 });
      equal([frames.length, Error.stackTraceLimit], [1, usual]);
    },
    ...(platform.toResponse && {
      async 'toResponse gives problem+json'() {
        const response = platform.toResponse(new Gone({ cause: native }), { status: 410 });
        equal(
          [response.status, response.headers.get('content-type'), await response.json()],
          [
            410,
            'application/problem+json',
            { type: 'about:blank', title: 'Gone', status: 410, detail: 'gone', kind: 'Gone' },
          ],
        );
      },
    }),
  };
}
