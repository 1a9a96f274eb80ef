// Follows `changeset version`, and sets the version in each JSR manifest and in each range on the core. A library
// requires exactly its own version of the core, and the compile step that version or a later one.
//
// Changesets makes a major release of any package whose peer range it has to change. Its option
// `bumpVersionsWithWorkspaceProtocolOnly` hides these ranges from it, so a minor release stays a minor one.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const { version } = JSON.parse(readFileSync('packages/failure-core/package.json', 'utf8')) as {
  version: string;
};

for (const name of readdirSync('packages')) {
  for (const file of [`packages/${name}/package.json`, `packages/${name}/jsr.json`].filter(existsSync)) {
    const manifest = readFileSync(file, 'utf8')
      .replace(/(?<="version": ")[^"]+/, version)
      .replace(/(?<="failure-core": "[^"\d]*)\d[^"]*/, version);
    writeFileSync(file, manifest);
  }
}
