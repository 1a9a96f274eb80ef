// npm installs the root of a git repository, so the root offers the four packages as subpaths.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePackage, entriesOf, root } from './bundle-package.ts';

// pnpm runs `prepare` on every install in a checkout, and has `prepack` for when the root is wanted.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env;
const isWanted = event !== 'prepare' || !agent.startsWith('pnpm/');

for (const name of isWanted ? ['core', 'node', 'web', 'compat'] : []) {
  const outDir = join(root, 'dist', name);
  const folder = join(root, 'packages', `failure-${name}`);
  // The root has one `compiled`, which is the core's.
  const entries = entriesOf(folder).filter((entry) => name === 'core' || entry !== 'compiled');
  await bundlePackage(folder, outDir, entries);
  const files = entries.flatMap((entry) =>
    ['js', 'cjs', 'd.cts'].map((end) => join(outDir, `${entry}.${end}`)),
  );
  for (const file of files) {
    // The two names are equally long, so the source maps stay true.
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(["'])failure-core\1/g, '$1failure/core$1'));
  }
}
