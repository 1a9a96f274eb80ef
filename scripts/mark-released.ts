// Follows `changeset version`. It takes out of the docs what they say only until the packages are on npm, which is
// between `<!-- unreleased -->` and `<!-- /unreleased -->`, and puts in the text of each `<!-- released: … -->`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const pages = [
  'README.md',
  'docs/install.md',
  ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
];

for (const page of pages) {
  const text = readFileSync(page, 'utf8')
    .replace(/<!-- unreleased -->[^]*?<!-- \/unreleased -->\n\n/g, '')
    .replace(/<!-- released: (.*) -->/g, '$1');
  writeFileSync(page, text);
}
