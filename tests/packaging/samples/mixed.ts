// Results and failures pass between the two entries, both ways.
import * as full from 'failure-core';
import * as mini from 'failure-core/mini';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(_: Same<A, B>) => {};

class Small extends mini.defineFail('Small', (id: number) => `small ${id}`) {}
class Large extends full.defineFail('Large', 'large') {}

same<mini.Result<number, Small>, full.Result<number, Small>>(true);
same<mini.Fail, full.Fail>(true);

const fromMini = (): full.Result<number, Large> => mini.err(new Large());
const fromFull = (): mini.Result<number, Small> => full.err(new Small(1));

const onFull = full.genFn(function* () {
  return yield* fromFull().context('a');
});
const onMini = mini.genFn(async function* () {
  return (yield* onFull()) + (yield* await mini.attemptAsync(async () => 1, String)) + (yield* fromMini());
});
same<ReturnType<typeof onMini>, Promise<full.Result<number, full.Context<string, Small> | string | Large>>>(
  true,
);

// @ts-expect-error a plain promise has no methods of a result
onMini().context('a');
// @ts-expect-error `Failure` is not in this entry
void mini.Failure;
