// The suite runs where no test runner does, so it brings the little that it needs.

const show = (value) =>
  JSON.stringify(value, (_, part) => (part === undefined || typeof part === 'bigint' ? `<${part}>` : part));

export function equal(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`expected ${show(expected)}, got ${show(actual)}`);
}

export function matches(text, pattern) {
  if (!pattern.test(text)) throw new Error(`expected ${pattern}, got ${show(text)}`);
}

export function thrownBy(run) {
  try {
    run();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('expected a throw');
}

/** Runs a record of checks in order. Each outcome has a `problem` if its check failed. */
export async function runChecks(checks) {
  const outcomes = [];
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
      outcomes.push({ name });
    } catch (error) {
      outcomes.push({ name, problem: String(error) });
    }
  }
  return outcomes;
}

/** Runs checks on cheap failures, and again on native ones. `checksFor` takes the options of the failure classes. */
export async function runForEachSort(checksFor) {
  const cheap = await runChecks(checksFor({}));
  const native = await runChecks(checksFor({ native: true }));
  return [
    ...cheap,
    ...native.map((outcome) => ({ ...outcome, name: `with native failures, ${outcome.name}` })),
  ];
}
