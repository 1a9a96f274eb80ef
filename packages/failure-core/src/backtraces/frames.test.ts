import { expect, test } from 'vitest';
import { isUserFrame, parseFrames } from './frames.ts';

// The conformance suite reads live stacks. These are the forms that it cannot bring about.
test.each([
  ['    at async file:///app/a.js:1:2', ['async <anonymous>', 'file:///app/a.js', 1, 2]],
  [
    '    at new Thing (C:\\Program Files (x86)\\a.js:3:4)',
    ['new Thing', 'C:\\Program Files (x86)\\a.js', 3, 4],
  ],
  ['    at async Promise.all (index 0)', ['async Promise.all', undefined, undefined, undefined]],
  ['load@https://example.com/@scope/a.js:5:6', ['load', 'https://example.com/@scope/a.js', 5, 6]],
  ['module code@https://example.com/a.js:7:8', ['module code', 'https://example.com/a.js', 7, 8]],
  ['@https://example.com/a.js:7:8', [undefined, 'https://example.com/a.js', 7, 8]],
  ['    at f (/a/New (copy (2))/x.js:1:2)', ['f', '/a/New (copy (2))/x.js', 1, 2]],
  ['    at f (/a/1) intro/x.js:1:2)', ['f', '/a/1) intro/x.js', 1, 2]],
  ['    at /a/b (c/x.js:1:2', [undefined, '/a/b (c/x.js', 1, 2]],
  ['    at async /a/b (c)/x.js:1:2', ['async <anonymous>', '/a/b (c)/x.js', 1, 2]],
  ['    at step (two) (file:///a/(b)/x.js:1:2)', ['step (two)', 'file:///a/(b)/x.js', 1, 2]],
  ['f@https://example.com/((a)/x.js:1:2', ['f', 'https://example.com/((a)/x.js', 1, 2]],
  ['map@[native code]', ['map', undefined, undefined, undefined]],
])('parses %s', (line, expected) => {
  expect(parseFrames(line).map(({ frame }) => Object.values(frame))).toEqual([expected]);
});

test.each([
  ['/app/node_modules/failure-core/dist/index.js', false],
  ['C:\\app\\node_modules\\failure-node\\dist\\index.cjs', false],
  ['file:///cache/npm/failure-core/1.2.0/dist/index.js', false],
  ['/app/node_modules/failure/dist/chunk.js', false],
  ['ext:core/01_core.js', false],
  ['/app/node_modules/express/index.js', true],
  ['/home/failure/src/a.ts', true],
])('%s is a frame of the program: %s', (file, expected) => {
  expect(isUserFrame({ file, line: 1 })).toBe(expected);
});
