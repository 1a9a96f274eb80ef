import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { pages } from './pages.ts';

const anchorsIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading if it names one', () => {
  const links = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)].map(([, target, anchor]) => ({
      file: join(root, dirname(path), target),
      anchor,
    })),
  );
  expect(links).not.toEqual([]);
  expect(
    links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor))),
  ).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const [readme, ...others] = pages.filter(({ path }) => !path.startsWith('packages/'));
  for (const { path } of others) expect(readme.text).toContain(`](${path})`);
});
