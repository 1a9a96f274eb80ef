/** A module of ordinary code, of 25 lines for each of its `parts`. It calls the module before it, if there is one. */
export function generateModule(index: number, parts: number): string {
  const earlier = index
    ? `import { load0 as earlier } from './module${index - 1}.js';`
    : `const earlier = (id: number) => attemptAsync(Promise.resolve(id));`;
  const part = (n: number) => `
export class Missing${n} extends defineFail('Missing${n}', (id: number) => \`no row \${id}\`) {}

function check${n}(id: number): Result<number, Missing${n}> {
  return id < 0 ? err(new Missing${n}(id)) : ok(id);
}

async function audit${n}(log: string[], id: number): Promise<void> {
  await Promise.resolve();
  log.push(String(id));
}

export const load${n}: (id: number) => AsyncResult<number> = genFn(async function* (id: number) {
  const log: string[] = [];
  let sum = yield* check${n}(id).context('the id is invalid');
  for (const step of [1, 2, 3]) {
    if (step > sum) sum += yield* earlier(step).context('a step failed');
  }
  await audit${n}(log, sum);
  log.forEach((line) => line.trim());
  if (sum > 100 && log.length) return yield* err(new Missing${n}(sum));
  const copy = yield* attemptAsync(() => Promise.resolve(sum));
  log.pop();
  return copy;
});
`;
  return [
    `import { type AsyncResult, attemptAsync, defineFail, err, genFn, ok, type Result } from 'failure-core';`,
    earlier,
    Array.from({ length: parts }, (_, n) => part(n)).join(''),
  ].join('\n');
}
