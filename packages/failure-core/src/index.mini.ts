// The code of `failure-core/mini`; mini.ts has its types. The build puts each file `x.mini.ts` in the place of `x.ts`,
// here and in `internal/`. Every other file is shared with the full entry.
export { chain, rootCause } from './chains/chain.ts';
export { findCause } from './chains/find-cause.ts';
export { defineEnum, defineFail } from './failures/define.ts';
export { Context, Fail, isFail } from './failures/fail.ts';
export { matchError, withoutContext } from './failures/match.ts';
export { formatChain } from './printing/format-chain.ts';
export { attempt, attemptAsync } from './propagation/attempt.ts';
export { gen, genFn } from './propagation/gen.ts';
export { all } from './results/collect.ts';
export { err, isResult, ok } from './results/result.ts';
