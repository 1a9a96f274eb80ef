import {
  type AsyncResult,
  defineFail,
  type Fallible,
  type InContext,
  type Result,
  runMain,
} from 'failure-node';
import { expectTypeOf, test } from 'vitest';

class NoConfig extends defineFail('NoConfig', 'no config') {}
declare const main: () => AsyncResult<void, InContext<NoConfig>>;
declare const mixed: () => Result<void, NoConfig | Error> | void;
declare const erased: () => Fallible;

test('a misspelt kind does not compile, unless the error type is erased', () => {
  void [
    runMain(main, { exitCode: { NoConfig: 78 } }),
    runMain(mixed, { exitCode: { NoConfig: 78 } }),
    runMain(erased, { exitCode: { Any: 2 } }),
  ];
  // @ts-expect-error the kind is misspelt
  void runMain(main, { exitCode: { NoConfg: 78 } });
  // @ts-expect-error so it is here
  void runMain(mixed, { exitCode: { NoConfig: 78, Other: 2 } });
});

test('it still serves as the callback of map', () => {
  expectTypeOf([main].map(runMain)).toEqualTypeOf<Promise<void>[]>();
});
