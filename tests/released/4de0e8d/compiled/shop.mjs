// As the compile step of this release wrote it.
import { origin as $f_origin, forward as $f_forward, caughtBy as $f_caughtBy, define as $f_define, finish as $f_finish, keyOf as $f_keyOf, step as $f_step, pass as $f_pass, apply as $f_apply, now as $f_now, defineFallible as $f_defineFallible, stepAsync as $f_stepAsync, isAsync as $f_isAsync, finishAsync as $f_finishAsync, lift as $f_lift, caught as $f_caught, leave as $f_leave, guard as $f_guard, guardAsync as $f_guardAsync, watch as $f_watch, callOn as $f_callOn, call as $f_call } from 'failure-core/compiled'; import { attempt, attemptAsync, attemptFn, bail, err, errAsync, fallible, gen, genFn, ok, okAsync, report } from 'failure-core';

const priceOf = (item) => (item === 'tea' ? ok(3) : $f_origin(bail(`${item} has no price`), "3|53|priceOf|shop.js"));
const again = (result) => (result.ok ? result : $f_forward(err(result.error), "4|49|again|shop.js"));
const parse = $f_caughtBy(attemptFn(JSON.parse, () => new Error('no JSON')), "5|15|parse|shop.js");
const total = $f_define(function (item, count) { const $f_since = $f_now(); let $f_0, $f_1, $f_2, $f_3, $f_4; 
  { $f_0 = ($f_keyOf((item))); $f_1 = (Math); $f_2 = ($f_1.max); $f_3 = (count); $f_4 = ($f_step((again(priceOf(item))))); if (!$f_4.ok) return $f_pass($f_4, "7|36|total|shop.js", $f_since); $f_4 = $f_4.value; return $f_finish(({ [$f_0]: $f_apply($f_2, $f_1, [($f_3), ($f_4)]) })); }
; return $f_finish(); });
const erased = $f_defineFallible(function (text) { const $f_since = $f_now(); let $f_0; 
  { $f_0 = ($f_step((parse(text)))); if (!$f_0.ok) return $f_pass($f_0, "10|10|erased|shop.js", $f_since); $f_0 = $f_0.value; return $f_finish(($f_0)); }
; return $f_finish(); });
const later = $f_define(function (item) { return $f_lift((async () => { const $f_since = $f_now(); let $f_0, $f_1, $f_2, $f_3, $f_4, $f_5, $f_6, $f_7; 
  { $f_0 = (okAsync()); $f_1 = ($f_0.context); $f_2 = ('never'); $f_3 = ($f_step(($f_isAsync($f_0) ? (await $f_0).context($f_2) : await $f_stepAsync(($f_apply($f_1, $f_0, [$f_2])))))); if (!$f_3.ok) return $f_pass($f_3, "13|3|later|shop.js", $f_since); $f_3 = $f_3.value; ($f_3); }
  { $f_4 = (total(item, 2)); $f_5 = ($f_4.context); $f_6 = ('could not check out'); $f_7 = ($f_step(($f_isAsync($f_4) ? (await $f_4).context($f_6) : await $f_stepAsync(($f_apply($f_5, $f_4, [$f_6])))))); if (!$f_7.ok) return $f_pass($f_7, "14|10|later|shop.js", $f_since); $f_7 = $f_7.value; return $f_finishAsync(($f_7)); }
; return $f_finish(); })()); });
const careful = $f_define(function () { return $f_guard(($f_run) => { const $f_since = $f_now(); let $f_0; 
  try {
    { $f_0 = ($f_step(($f_caught($f_now(), attempt(() => { throw new Error('broken'); }), "18|12|careful|shop.js")), $f_run)); if (!$f_0.ok) return $f_leave($f_run, $f_pass($f_0, "18|5|careful|shop.js", $f_since)); $f_0 = $f_0.value; ($f_0); }
  } finally {
    console.log('cleaned up');
  }
}); });
const carefulLater = $f_define(function () { return $f_guardAsync(async ($f_run) => { const $f_since = $f_now(); let $f_0; 
  for (const item of [1]) { $f_0 = ($f_step((await $f_stepAsync(($f_origin(errAsync(new Error('gone ' + item)), "24|34|carefulLater|shop.js")), $f_run)), $f_run)); if (!$f_0.ok) return $f_leave($f_run, $f_pass($f_0, "24|27|carefulLater|shop.js", $f_since)); $f_0 = $f_0.value; ($f_0); }
}); });
const kept = genFn(function* () { const $f_since = $f_now(); 
  try {} finally { yield*  $f_watch((priceOf('jam')), "27|20|kept|shop.js", $f_since); }
});
const shop = { item: 'pie', buy() { return $f_callOn(this, function () { const $f_since = $f_now(); let $f_0;  { $f_0 = ($f_step((priceOf(this.item)))); if (!$f_0.ok) return $f_pass($f_0, "29|69|buy|shop.js", $f_since); $f_0 = $f_0.value; ($f_0); } ; return $f_finish(); }); } };

console.log(JSON.stringify([total('tea', 5), await later('tea'), $f_call(function () {  { return $f_finish((1)); } ; return $f_finish(); })]));
const refused = await $f_caught($f_now(), attemptAsync(Promise.reject(new Error('refused'))), "32|23||shop.js");
for (const { error } of [await later('cake'), erased('{'), careful(), await carefulLater(), kept(), shop.buy(), refused]) {
  console.log(report(error).split('\n').join(' ').replace(/ +/g, ' '));
}
