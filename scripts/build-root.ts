// npm installs the root of a git repository, so the root offers the four packages as subpaths.
import { join } from 'node:path';
import { bundlePackage, entriesOf, root } from './bundle-package.ts';

// pnpm runs `prepare` on every install in a checkout, and has `prepack` for when the root is wanted.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env;
const isWanted = event !== 'prepare' || !agent.startsWith('pnpm/');

const paths = { 'failure-core': 'failure/core', 'failure-core/mini': 'failure/core/mini' };

for (const name of isWanted ? ['core', 'node', 'web', 'compat'] : []) {
  const folder = join(root, 'packages', `failure-${name}`);
  // The root has one `compiled`, which is the core's.
  const entries = entriesOf(folder).filter((entry) => name === 'core' || entry !== 'compiled');
  await bundlePackage(folder, [{ dir: join(root, 'dist', name), paths }], entries);
}
