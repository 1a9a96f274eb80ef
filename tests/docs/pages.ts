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
    const file = /^\/\/ (\S+\.tsx?)\n/.exec(body)?.[1] ?? `line-${line}.${language}`;
    return { language, body, line, file };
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

/** The source files of the packages and of `internal`, without their tests. */
export const sources = [
  'internal',
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`),
]
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`),
  )
  .filter((path) => /(?<!\.test|\.test-d)\.ts$/.test(path) && !path.includes('node_modules'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

/** The `@example` blocks of each source file, as a page. The comments that end an example are its output. */
export const examples = sources.flatMap(({ path, text }) => {
  if (!text.includes('@example')) return [];
  const blocks = blocksIn(text.replace(/^ *\* ?/gm, '')).flatMap((block) => {
    const [output] = /(?:^\/\/.*\n)*(?![^])/m.exec(block.body);
    return output ? [block, { ...block, language: 'text', body: output.replace(/^\/\/ ?/gm, '') }] : [block];
  });
  return { path, blocks };
});
