// What the code that unplugin-failure writes imports. Published libraries hold such code, so all of this is
// released API, though none of it is for writing by hand. compiled/traces/README.md explains return traces.
export { bodyOf, current, defineAsync, enter, exit, liftCall } from './compiled/async-call.ts';
export { call, callOn, define, defineFallible, guard, guardAsync } from './compiled/bodies.ts';
export { apply, keyOf } from './compiled/operators.ts';
export { back, backAsync, caught, caughtBy, forward, origin, pass, watch } from './compiled/traces/record.ts';
export { finish, finishAsync, isAsync, leave, lift, step, stepAsync } from './compiled/yields.ts';
export { now } from './compiled/traces/tracer.ts';
