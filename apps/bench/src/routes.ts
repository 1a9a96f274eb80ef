// One error through five functions, in each style. They are written out, since each source location is its own constant.
import { defineFail, err, genFn, ok, type Result } from 'failure-node';
import type { Case } from './workloads.ts';

class NotLoaded extends defineFail('NotLoaded', (data: { id: number }) => `no user ${data.id}`) {}

const missing = (id: number): Result<number> => err(new NotLoaded({ id }));
const addOne = (n: number) => n + 1;

function early2(id: number): Result<number> {
  const found = missing(id);
  return found.ok ? ok(found.value + 1) : found;
}
function early3(id: number): Result<number> {
  const found = early2(id);
  return found.ok ? ok(found.value + 1) : found;
}
function early4(id: number): Result<number> {
  const found = early3(id);
  return found.ok ? ok(found.value + 1) : found;
}
function early5(id: number): Result<number> {
  const found = early4(id);
  return found.ok ? ok(found.value + 1) : found;
}

function again2(id: number): Result<number> {
  const found = missing(id);
  return found.isErr() ? err(found.error) : ok(found.value + 1);
}
function again3(id: number): Result<number> {
  const found = again2(id);
  return found.isErr() ? err(found.error) : ok(found.value + 1);
}
function again4(id: number): Result<number> {
  const found = again3(id);
  return found.isErr() ? err(found.error) : ok(found.value + 1);
}
function again5(id: number): Result<number> {
  const found = again4(id);
  return found.isErr() ? err(found.error) : ok(found.value + 1);
}

const chain2 = (id: number): Result<number> => missing(id).map(addOne);
const chain3 = (id: number): Result<number> => chain2(id).map(addOne);
const chain4 = (id: number): Result<number> => chain3(id).map(addOne);
const chain5 = (id: number): Result<number> => chain4(id).map(addOne);

const tail2 = (id: number): Result<number> => missing(id);
const tail3 = (id: number): Result<number> => tail2(id);
const tail4 = (id: number): Result<number> => tail3(id);
const tail5 = (id: number): Result<number> => tail4(id);

const step2 = genFn(function* (id: number) {
  return (yield* missing(id)) + 1;
});
const step3 = genFn(function* (id: number) {
  return (yield* step2(id)) + 1;
});
const step4 = genFn(function* (id: number) {
  return (yield* step3(id)) + 1;
});
const step5 = genFn(function* (id: number) {
  return (yield* step4(id)) + 1;
});

const read = (result: Result<number>) => result.unwrapErr().message;

export const routes: Record<string, Case> = {
  'failure, early returns': { run: early5, read },
  'failure, err(r.error)': { run: again5, read },
  'failure, chains': { run: chain5, read },
  'failure, tail calls': { run: tail5, read },
  'failure, yield*': { run: step5, read },
};
