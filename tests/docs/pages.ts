import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/root.ts';

const paths = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
];

function blocksIn(text) {
  return [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: body, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return { language, body, line, file: /^\/\/ (\S+\.ts)\n/.exec(body)?.[1] ?? `line-${line}.ts` };
  });
}

/** Every Markdown page that users read, with its fenced blocks. */
export const pages = paths.map((path) => {
  const text = readFileSync(join(root, path), 'utf8');
  return { path, text, blocks: blocksIn(text) };
});

/** The blocks of a page that start with a file's name, by that name. */
export function namedBlocks(path) {
  const { blocks } = pages.find((page) => page.path === path);
  return Object.fromEntries(blocks.map(({ body }) => [/^\/\/ (\S+)\n/.exec(body)?.[1], body]));
}
