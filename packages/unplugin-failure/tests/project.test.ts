import { expect, test } from 'vitest';
import { Project } from '../src/project.ts';

const FILES = ['src/a.ts', 'src/b.test.tsx', 'lib/c.mjs', 'node_modules/d/e.js', 'src/f.css', 'src/g.d.ts'];

test.each([
  [{}, 'src/a.ts src/b.test.tsx lib/c.mjs'],
  [{ include: 'src/**' }, 'src/a.ts src/b.test.tsx'],
  [{ include: ['/project/lib/*', /a\.ts/g] }, 'src/a.ts lib/c.mjs'],
  [{ exclude: '**/*.test.*' }, 'src/a.ts lib/c.mjs node_modules/d/e.js'],
])('%j takes %s', (options, taken) => {
  const project = Object.assign(new Project(options), { root: '/project' });
  expect(FILES.filter((file) => project.includes(`/project/${file}`)).join(' ')).toBe(taken);
});

test('our own builds are never compiled, and a source folder of a like name is', () => {
  const paths = [
    '/a/failure-core/dist/compiled.js',
    '/a/failure/dist/core/index.js',
    '/a/failure-web/app.js',
  ];
  expect(paths.map((path) => new Project().includes(path))).toEqual([false, false, true]);
});

test.each([
  [{ stirct: true }, 'unknown option stirct. The options are include, exclude, sources, trace, strict'],
  [{ trace: 'false' }, 'trace must be true or false'],
  [{ sources: './errors.ts' }, 'sources must be an array of module names'],
  [{ include: 5 }, 'include must be a glob, a RegExp or an array of those'],
])('%j is refused', (options, message) => {
  expect(() => new Project(options)).toThrow(message);
});
