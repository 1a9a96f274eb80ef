// As the compile step of this release wrote it.
import { now as __f_now, origin as __f_origin, back as __f_back, caughtBy as __f_caughtBy, defineFallible as __f_defineFallible, finish as __f_finish, step as __f_step, pass as __f_pass, defineAsync as __f_defineAsync, isAsync as __f_isAsync, apply as __f_apply, stepAsync as __f_stepAsync, exit as __f_exit, finishAsync as __f_finishAsync, bodyOf as __f_bodyOf, current as __f_current, define as __f_define, enter as __f_enter, liftCall as __f_liftCall, backAsync as __f_backAsync, call as __f_call, caught as __f_caught, leave as __f_leave, guard as __f_guard } from 'failure-core/compiled'; import { attempt, attemptAsync, attemptFn, bail, err, errAsync, fallible, gen, genFn, ok, okAsync, report } from 'failure-core';

const priceOf = (item) => (item === 'tea' ? ok(3) : __f_origin(bail(`${item} has no price`), "3|53|priceOf|shop.js"));
function early(item) {
  const __f_since = __f_now(); const price = priceOf(item);
  if (!price.ok) return __f_back(__f_since, price, "6|25|early|shop.js");
  return ok(price.value + 1);
}
function again(item) {
  const __f_since = __f_now(); const price = early(item);
  return price.ok ? __f_back(__f_since, price, "11|21|again|shop.js") : __f_back(__f_since, err(price.error), "11|29|again|shop.js");
}
const chained = (item) => __f_back(__f_now(), ok(item).andThen(again).mapErr(() => new Error('not for sale')), "13|27|chained|shop.js");
const parse = __f_caughtBy(attemptFn(JSON.parse, () => new Error('no JSON')), "14|15|parse|shop.js");
const erased = __f_defineFallible(function (text) { let __f_0; 
  const __f_since = __f_now(); { __f_0 = (__f_step((parse(text)))); if (!__f_0.ok) return __f_pass(__f_0, "16|10|erased|shop.js", __f_since); __f_0 = __f_0.value; return __f_finish((__f_0)); }
; return __f_finish(); });
const stock = __f_defineAsync(async function (item) { const __f_outcome = __f_current(); let __f_0, __f_1, __f_2, __f_3; 
  const __f_since = __f_now(); { __f_0 = (okAsync()); __f_1 = (__f_0.context); __f_2 = ('never'); __f_3 = (__f_step((__f_isAsync(__f_0) ? (await __f_0).context(__f_2) : await __f_stepAsync((__f_apply(__f_1, __f_0, [__f_2])))))); if (!__f_3.ok) return __f_exit(__f_outcome, __f_pass(__f_3, "19|3|stock|shop.js", __f_since)); __f_3 = __f_3.value; (__f_3); }
  { __f_0 = (priceOf); __f_1 = (__f_bodyOf(__f_0)); __f_2 = ((__f_1 || __f_0)(item)); __f_3 = (__f_step((await (__f_1 ? __f_2 : __f_stepAsync((__f_2)))))); if (!__f_3.ok) return __f_exit(__f_outcome, __f_pass(__f_3, "20|10|stock|shop.js", __f_since)); __f_3 = __f_3.value; return __f_exit(__f_outcome, __f_finishAsync((__f_3))); }
; return __f_finish(); });
const order = __f_defineAsync(async function (item) { const __f_outcome = __f_current(); let __f_0, __f_1, __f_2, __f_3, __f_4, __f_5; 
  const __f_since = __f_now(); { __f_0 = (stock); __f_1 = (__f_bodyOf(__f_0)); __f_2 = ((__f_1 || __f_0)(item)); __f_3 = (__f_2.context); __f_4 = ('could not order'); __f_5 = (__f_step((__f_1 || __f_isAsync(__f_2) ? (await __f_2).context(__f_4) : await __f_stepAsync((__f_apply(__f_3, __f_2, [__f_4])))))); if (!__f_5.ok) return __f_exit(__f_outcome, __f_pass(__f_5, "23|10|order|shop.js", __f_since)); __f_5 = __f_5.value; return __f_exit(__f_outcome, __f_finishAsync((__f_5))); }
; return __f_finish(); });
const withDefault = __f_define(function (item = String('jam')) { const __f_outcome = __f_enter(); return __f_liftCall(__f_outcome, (async () => { let __f_0, __f_1, __f_2, __f_3; 
  const __f_since = __f_now(); { __f_0 = (order); __f_1 = (__f_bodyOf(__f_0)); __f_2 = ((__f_1 || __f_0)(item)); __f_3 = (__f_step((await (__f_1 ? __f_2 : __f_stepAsync((__f_2)))))); if (!__f_3.ok) return __f_exit(__f_outcome, __f_pass(__f_3, "26|10|withDefault|shop.js", __f_since)); __f_3 = __f_3.value; return __f_exit(__f_outcome, __f_finishAsync((__f_3))); }
; return __f_finish(); })()); });
const passed = (item) => __f_back(__f_now(), order(item).map(String), "28|26|passed|shop.js");
const awaited = async (item) => __f_backAsync(__f_now(), passed(item), "29|33|awaited|shop.js");
const inline = (item) => __f_call(function () { const __f_outcome = __f_enter(); return __f_liftCall(__f_outcome, (async () => { let __f_0;  const __f_since = __f_now(); { __f_0 = (__f_step((await __f_stepAsync((__f_origin(errAsync(new Error('gone ' + item)), "+30|65|inline|shop.js")))))); if (!__f_0.ok) return __f_exit(__f_outcome, __f_pass(__f_0, "30|58|inline|shop.js", __f_since)); __f_0 = __f_0.value; return __f_exit(__f_outcome, __f_finishAsync((__f_0))); } ; return __f_finish(); })()); });
const careful = __f_define(function () { return __f_guard((__f_run) => { let __f_0; 
  const __f_since = __f_now(); try {
    { __f_0 = (__f_step((__f_caught(__f_now(), attempt(() => { throw new Error('broken'); }), "+33|12|careful|shop.js")), __f_run)); if (!__f_0.ok) return __f_leave(__f_run, __f_pass(__f_0, "33|5|careful|shop.js", __f_since)); __f_0 = __f_0.value; (__f_0); }
  } finally {
    console.log('cleaned up');
  }
}); });
const refused = () => __f_caught(__f_now(), attemptAsync(Promise.reject(new Error('refused'))), "38|23|refused|shop.js");

console.log(JSON.stringify([again('tea'), await awaited('tea')]));
for (const { error } of [again('pie'), chained('pie'), erased('{'), await awaited('cake'), await withDefault(), await inline(1), careful(), await refused()]) {
  console.log(report(error).split('\n').join(' ').replace(/ +/g, ' ').replace(/ Stack of .*/, ''));
}
