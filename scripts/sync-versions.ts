// Follows `changeset version`, which does not know the JSR manifests, and raises a peer range only once the core has
// left it. A package may need what is new in the core of its own version, so that is always its lower bound.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const { version } = JSON.parse(readFileSync('packages/failure-core/package.json', 'utf8')) as {
  version: string;
};

for (const name of readdirSync('packages')) {
  for (const file of [`packages/${name}/package.json`, `packages/${name}/jsr.json`].filter(existsSync)) {
    const manifest = readFileSync(file, 'utf8')
      .replace(/(?<="version": ")[^"]+/, version)
      .replace(/(?<="failure-core": "[^"]*\^)[^"]+/, version);
    writeFileSync(file, manifest);
  }
}
