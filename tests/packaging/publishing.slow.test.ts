// All that a release does, short of publishing.
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { canRun, executables } from 'failure-runtimes';
import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { root } from '../support/root.ts';
import { output, run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { PACKAGES, TOOLS } from './consumer.ts';

const ALL = [...PACKAGES, ...TOOLS];
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The manifests of all that a package depends on at run time, at any depth. */
function dependenciesOf(folder) {
  const folders = new Set([folder]);
  for (const from of folders) {
    for (const name of Object.keys(readJson(from, 'package.json').dependencies ?? {})) {
      // pnpm puts the dependencies of an installed package beside it.
      const modules = from === folder ? join(from, 'node_modules') : from.replace(/(.*node_modules).*/, '$1');
      folders.add(realpathSync(join(modules, name)));
    }
  }
  return [...folders].slice(1).map((one) => readJson(one, 'package.json'));
}

test.each(TOOLS)('%s claims no Node or TypeScript that a dependency refuses', (name) => {
  const folder = join(root, 'packages', name);
  const ours = readJson(folder, 'package.json');
  const fits = (range, theirs) => !range || !theirs || semver.subset(range, theirs);
  const refusing = dependenciesOf(folder).filter(
    ({ engines, peerDependencies }) =>
      !fits(ours.engines.node, engines?.node) ||
      !fits(ours.peerDependencies?.typescript, peerDependencies?.typescript),
  );
  expect(refusing.map((dependency) => dependency.name)).toEqual([]);
});

test('each release moves all packages together, by the size of its changeset, and each library requires its own version of the core', async () => {
  const { dir, write } = scratch(tmpdir());
  const manifests = [
    ...ALL.map((name) => `packages/${name}/package.json`),
    ...PACKAGES.map((name) => `packages/${name}/jsr.json`),
  ];
  for (const file of ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', ...manifests])
    cpSync(join(root, file), join(dir, file));
  const config = readJson(dir, '.changeset/config.json');
  write('.changeset/config.json', JSON.stringify({ ...config, changelog: false }));

  let version = readJson(dir, manifests[0]).version;
  for (const bump of ['major', 'minor', 'patch']) {
    write('.changeset/change.md', `---\n'failure-core': ${bump}\n---\n\nA change.\n`);
    await output([executables.node, join(root, 'node_modules/@changesets/cli/bin.js'), 'version'], {
      cwd: dir,
    });
    await output([join(root, 'node_modules/.bin/tsx'), join(root, 'scripts/sync-versions.ts')], { cwd: dir });
    version = semver.inc(version, bump);

    const now = manifests.map((file) => readJson(dir, file));
    const ranges = now.flatMap(({ peerDependencies, imports }) => {
      const range =
        peerDependencies?.['failure-core'] ?? imports?.['failure-core']?.split('failure-core@')[1];
      return range ?? [];
    });
    expect(new Set(now.map((manifest) => manifest.version))).toEqual(new Set([version]));
    // The range with a caret is the compile step's, whose output uses only the core's released API.
    expect(ranges.sort()).toEqual([...Array(6).fill(version), `^${version}`]);
  }
});

test('after a release no README says that the packages are not on npm, or names a tarball', async () => {
  const { dir } = scratch(tmpdir());
  const readmes = ['README.md', ...ALL.map((name) => `packages/${name}/README.md`)];
  for (const file of [...readmes, 'docs/install.md']) cpSync(join(root, file), join(dir, file));
  await output([join(root, 'node_modules/.bin/tsx'), join(root, 'scripts/mark-released.ts')], { cwd: dir });
  const read = (file) => readFileSync(join(dir, file), 'utf8');
  expect(readmes.filter((file) => /TARBALLS|\$REPO|not on npm|released(?::| -->)/.test(read(file)))).toEqual(
    [],
  );
  expect(read('README.md')).toContain('npm install failure-core failure-node');
  expect(read('docs/install.md')).not.toContain('not on npm');
});

describe.each(PACKAGES)('%s on JSR', (name) => {
  const cwd = join(root, 'packages', name);

  test('has the version and the entries that it has on npm', () => {
    const [jsr, npm] = [readJson(cwd, 'jsr.json'), readJson(cwd, 'package.json')];
    expect([jsr.version, ...Object.keys(jsr.exports), './package.json'].sort()).toEqual(
      [npm.version, ...Object.keys(npm.exports)].sort(),
    );
    expect(Object.values(jsr.exports).filter((file) => !existsSync(join(cwd, file)))).toEqual([]);
  });

  test('passes deno publish --dry-run', async () => {
    const { code, stderr } = await run([executables.deno, 'publish', '--dry-run', '--allow-dirty'], { cwd });
    expect(code, stderr).toBe(0);
    expect(stderr).not.toMatch(/warning/i);
  });
});

test.runIf(canRun(['actionlint']))('the workflows pass actionlint', async () => {
  const workflows = ['ci.yml', 'release.yml'].map((file) => join(root, '.github/workflows', file));
  expect(await run([executables.actionlint, ...workflows], { cwd: root })).toMatchObject({
    code: 0,
    stdout: '',
  });
});
