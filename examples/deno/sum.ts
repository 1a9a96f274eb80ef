// Adds up a file of numbers, one per line:  deno run --allow-read sum.ts numbers.txt
import { all, attemptAsync, defineFail, err, genFn, ok, okOr, runMain } from 'failure-node';

class NotANumber extends defineFail('NotANumber', (text: string) => `${text} is not a number`) {}

function parse(text: string) {
  return Number.isFinite(Number(text)) ? ok(Number(text)) : err(new NotANumber(text));
}

const main = genFn(async function* main() {
  const path = yield* okOr(Deno.args[0], 'usage: sum.ts <file>');
  const text = yield* attemptAsync(Deno.readTextFile(path)).context(`could not read ${path}`);
  const lines = text.split(/\r?\n/).map((line, index) => parse(line).context(`line ${index + 1}`));
  const numbers = yield* all(lines).context(`${path} is invalid`);
  console.log(numbers.reduce((total, number) => total + number, 0));
});

await runMain(main);
