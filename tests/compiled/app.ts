/** A program that prints a return trace, and then the stack of a bug in a compiled body. It is also JavaScript. */
export const APP = `import { defineFail, err, genFn, ok, report } from 'failure-core';

class NoUser extends defineFail('NoUser', 'no user') {}
const find = (id /*: number */) => (id ? ok(null) : err(new NoUser()));
const greet = genFn(function* (id /*: number */) {
  const user = yield* find(id);
  return {
    again: yield* find(id),
    name: user.name,
  };
});
const handle = genFn(async function* (id /*: number */) {
  return yield* greet(id).context('cannot greet');
});
export const done = handle(0).then(async ({ error }) => {
  console.log(report(error));
  await handle(1).catch((bug) => console.log(bug.stack.split('\\n')[1]));
});
`;

export const TYPED_APP = APP.replace(/ \/\*(.*?) \*\//g, '$1');

/** What the program prints, wherever it was built. The bug is on line 9. */
export const printedBy = (file) =>
  new RegExp(
    String.raw`^cannot greet\n\nCaused by:\n {4}0: no user\n\nBacktrace:\n {4}at find \(${file}:4:\d+\)\n {4}at greet \(${file}:6:16\)\n` +
      String.raw` {4}at handle \(${file}:13:10\)\n {4}at .*${file}:9:\d+\)?\n$`,
  );
