import { expect } from 'vitest';
import { bundle } from '../support/bundle.ts';

/** The two forms in which each runtime gets the suite. */
export const builds = [
  ['the built packages', { packages: 'external' }],
  ['a minified bundle', { minify: true }],
];

/** A module with `finish(outcomes)` as its body, where `outcomes` is an expression that runs the suite. */
export function suiteProgram({ platform = 'failure-web', isSwitchedOn, setUp = '', finish }, build) {
  const load = `async () => { const platform = await import('${platform}'); ${setUp}; return platform; }`;
  const outcomes = `runSuite(${load}, { isSwitchedOn: ${isSwitchedOn} })`;
  return bundle(`import { runSuite } from './conformance/suite/index.ts'; ${finish(outcomes)}`, build);
}

/** The same for a program that imports only the `mini` entries. */
export const miniProgram = (finish, build) =>
  bundle(`import { runSuite } from './conformance/suite/mini.ts'; ${finish('runSuite()')}`, build);

/** Fails on any failed check, and prints the count. */
export function expectConformance(label, outcomes, moreThan = 40) {
  expect(outcomes.flatMap(({ name, problem }) => (problem ? `${name}: ${problem}` : [])).join('\n')).toBe('');
  expect(outcomes.length).toBeGreaterThan(moreThan);
  process.stdout.write(`conformance: ${outcomes.length} checks passed on ${label}\n`);
}

/** Source that defines `make()`, which gives a failure with two causes. */
export const threeLinks = (from) => `
  import { defineFail } from '${from}';
  class NotFound extends defineFail('NotFound', 'middle text') {}
  const make = () => new NotFound({ cause: new TypeError('root' + ' text') }).context('outer text');
`;

export const EVERY_LINK = /outer text[^]*middle text[^]*root text/;
