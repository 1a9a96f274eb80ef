// As the compile step of this release wrote it.
import { now as __f_now, origin as __f_origin, back as __f_back, forward as __f_forward, caught as __f_caught, caughtBy as __f_caughtBy, defineFallible as __f_defineFallible, finish as __f_finish, step as __f_step, pass as __f_pass, defineAsync as __f_defineAsync, isAsync as __f_isAsync, apply as __f_apply, stepAsync as __f_stepAsync, exit as __f_exit, finishAsync as __f_finishAsync, keyOf as __f_keyOf, bodyOf as __f_bodyOf, current as __f_current, define as __f_define, enter as __f_enter, liftCall as __f_liftCall, backAsync as __f_backAsync, call as __f_call, callOn as __f_callOn, leave as __f_leave, guard as __f_guard, guardAsync as __f_guardAsync } from 'failure-core/compiled'; import { allAsync, attempt, attemptAsync, attemptFn, bail, defineFail, ensure, err, errAsync, fallible, gen, genFn, inContext, ok, okAsync, okOr, report, retry, timeout } from 'failure-core';

class NoStock extends defineFail('NoStock', (item) => `no ${item} left`) {}
const CLOSED = new Error('the shop is closed');
const priceOf = (item) => (item === 'tea' ? ok(3) : __f_origin(bail(`${item} has no price`), "5|53|priceOf|shop.js"));
function early(item) { const __f_since = __f_now();
  const price = priceOf(item);
  if (!price.ok) return __f_back(__f_since, price, "8|25|early|shop.js");
  return ok(price.value + 1);
}
const again = (item) => __f_back(__f_now(), __f_back(__f_now(), __f_back(__f_now(), early(item), "+11|25|again|shop.js").orElse((error) => __f_forward(err(error), "+11|55|again|shop.js")), "+11|37|again|shop.js"), "11|25|again|shop.js");
const constant = () => __f_caught(__f_now(), err(CLOSED), "12|24|constant|shop.js", 4);
const parse = __f_caughtBy(attemptFn(JSON.parse, () => new NoStock('JSON')), "13|15|parse|shop.js");
const erased = __f_defineFallible(function (text) { let __f_0;  const __f_since = __f_now();
  { __f_0 = (__f_step((parse(text)))); if (!__f_0.ok) return __f_pass(__f_0, "15|10|erased|shop.js", __f_since); __f_0 = __f_0.value; return __f_finish((__f_0)); }
; return __f_finish(); });
const stock = __f_defineAsync(async function (item) { const __f_outcome = __f_current(); let __f_0, __f_1, __f_2, __f_3, __f_4;  const __f_since = __f_now();
  { __f_0 = (okAsync()); __f_1 = (__f_0.context); __f_2 = ('never'); __f_3 = (__f_step((__f_isAsync(__f_0) ? (await __f_0).context(__f_2) : await __f_stepAsync((__f_apply(__f_1, __f_0, [__f_2])))))); if (!__f_3.ok) return __f_exit(__f_outcome, __f_pass(__f_3, "18|3|stock|shop.js", __f_since, 8)); __f_3 = __f_3.value; (__f_3); }
  { __f_0 = (__f_step((await __f_stepAsync((__f_origin(ensure(item !== '', 'no item'), "+19|10|stock|shop.js", __f_since)))))); if (!__f_0.ok) return __f_exit(__f_outcome, __f_pass(__f_0, "19|3|stock|shop.js", __f_since, 8)); __f_0 = __f_0.value; (__f_0); }
  { __f_0 = (__f_keyOf((item))); __f_1 = (priceOf); __f_2 = (__f_bodyOf(__f_1)); __f_3 = ((__f_2 || __f_1)(item)); __f_4 = (__f_step((await (__f_2 ? __f_3 : __f_stepAsync((__f_3)))))); if (!__f_4.ok) return __f_exit(__f_outcome, __f_pass(__f_4, "20|20|stock|shop.js", __f_since, 8)); __f_4 = __f_4.value; return __f_exit(__f_outcome, __f_finishAsync(({ [__f_0]: __f_4 }))); }
; return __f_finish(); });
const order = __f_define(function (item = String('jam')) { const __f_outcome = __f_enter(); return __f_liftCall(__f_outcome, (async () => { let __f_0, __f_1, __f_2, __f_3, __f_4, __f_5;  const __f_since = __f_now();
  { __f_0 = (stock); __f_1 = (__f_bodyOf(__f_0)); __f_2 = ((__f_1 || __f_0)(item)); __f_3 = (__f_2.context); __f_4 = ('could not order'); __f_5 = (__f_step((__f_1 || __f_isAsync(__f_2) ? (await __f_2).context(__f_4) : await __f_stepAsync((__f_apply(__f_3, __f_2, [__f_4])))))); if (!__f_5.ok) return __f_exit(__f_outcome, __f_pass(__f_5, "23|10|order|shop.js", __f_since, 8)); __f_5 = __f_5.value; return __f_exit(__f_outcome, __f_finishAsync((__f_5))); }
; return __f_finish(); })()); });
const awaited = async (item) => __f_backAsync(__f_now(), order(item).map(JSON.stringify), "25|33|awaited|shop.js", 8);
const several = () => __f_back(__f_now(), allAsync([() => order('tea'), () => order('pie')]), "26|23|several|shop.js");
const inline = (item) => __f_call(function () { const __f_outcome = __f_enter(); return __f_liftCall(__f_outcome, (async () => { let __f_0;  const __f_since = __f_now(); { __f_0 = (__f_step((await __f_stepAsync((__f_origin(errAsync(new NoStock(item)), "+27|65|inline|shop.js", __f_since)))))); if (!__f_0.ok) return __f_exit(__f_outcome, __f_pass(__f_0, "27|58|inline|shop.js", __f_since, 8)); __f_0 = __f_0.value; return __f_exit(__f_outcome, __f_finishAsync((__f_0))); } ; return __f_finish(); })()); });
const shelf = { items: {}, take(item) { return __f_callOn(this, function () { let __f_0;  const __f_since = __f_now(); { __f_0 = (__f_step((__f_origin(okOr(this.items[item], () => new NoStock(item)), "+28|87|take|shop.js")))); if (!__f_0.ok) return __f_pass(__f_0, "28|80|take|shop.js", __f_since); __f_0 = __f_0.value; return __f_finish((__f_0)); } ; return __f_finish(); }); } };
const careful = __f_define(function () { return __f_guard((__f_run) => { let __f_0;  const __f_since = __f_now();
  try {
    { __f_0 = (__f_step((__f_caught(__f_since, attempt(() => { throw new Error('broken'); }), "+31|12|careful|shop.js")), __f_run)); if (!__f_0.ok) return __f_leave(__f_run, __f_pass(__f_0, "31|5|careful|shop.js", __f_since)); __f_0 = __f_0.value; (__f_0); }
  } finally {
    console.log('cleaned up');
  }
}); });
const carefulLater = __f_define(function () { return __f_guardAsync(async (__f_run) => { let __f_0;  const __f_since = __f_now();
  try {
    { __f_0 = (__f_step((await __f_stepAsync((__f_caught(__f_since, attemptAsync(Promise.reject(new Error('refused'))), "+38|12|carefulLater|shop.js")), __f_run)), __f_run)); if (!__f_0.ok) return __f_leave(__f_run, __f_pass(__f_0, "38|5|carefulLater|shop.js", __f_since, 8)); __f_0 = __f_0.value; (__f_0); }
  } finally {
    console.log('cleaned up later');
  }
}); });
const patient = __f_defineAsync(async function (item) { const __f_outcome = __f_current(); let __f_0;  const __f_since = __f_now();
  { __f_0 = (__f_step((await __f_stepAsync((retry(() => timeout(60_000, () => order(item)), { tries: 2, delay: 0 })))))); if (!__f_0.ok) return __f_exit(__f_outcome, __f_pass(__f_0, "44|10|patient|shop.js", __f_since, 8)); __f_0 = __f_0.value; return __f_exit(__f_outcome, __f_finishAsync((__f_0))); }
; return __f_finish(); });
const labelled = (item) => __f_caught(__f_now(), attempt(() => inContext('at the till', () => early(item).orThrow())), "46|28|labelled|shop.js");

console.log(JSON.stringify([again('tea'), await awaited('tea'), await patient('tea'), labelled('tea')]));
const failures = [again('pie'), constant(), erased('{'), await awaited('cake'), await order(), await order(''), await several(), await inline('oat'), shelf.take('rye'), careful(), await carefulLater(), await patient('bun'), labelled('fig')];
for (const { error } of failures) console.log(report(error).split('\n').join(' ').replace(/ +/g, ' ').replace(/ Stack of .*/, ''));
