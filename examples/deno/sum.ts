// Adds up a file of numbers, one to a line:  deno run --allow-read sum.ts numbers.txt
import { all, attemptAsync, defineFail, err, formatChain, genFn, ok } from 'failure-core/mini';

class NotANumber extends defineFail('NotANumber', (text: string) => `${text} is not a number`) {}

function parse(text: string) {
  return Number.isFinite(Number(text)) ? ok(Number(text)) : err(new NotANumber(text));
}

const sum = genFn(async function* sum() {
  const path = Deno.args[0] ?? (yield* err('usage: sum.ts <file>'));
  const text = yield* (await attemptAsync(Deno.readTextFile(path))).context(`could not read ${path}`);
  const lines = text.split(/\r?\n/).map((line, index) => parse(line).context(`line ${index + 1}`));
  const numbers = yield* all(lines).context(`${path} is invalid`);
  return numbers.reduce((total, number) => total + number, 0);
});

const total = await sum();
if (total.ok) {
  console.log(total.value);
} else {
  console.error(formatChain(total.error));
  Deno.exitCode = 1;
}
