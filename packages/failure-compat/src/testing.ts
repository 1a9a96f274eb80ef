export { matchers } from './testing/matchers.ts';
export { equalityTesters } from './testing/equality.ts';
