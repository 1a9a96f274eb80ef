// The tools, installed from their tarballs and set up by the lines of their docs.
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { printedBy, TYPED_APP } from '../compiled/app.ts';
import { namedBlocks, pages } from '../docs/pages.ts';
import { output, run } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { pack, tool, TOOLS } from './consumer.ts';

const { dir, write } = scratch(tmpdir());
const env = { TARBALLS: join(dir, 'tarballs'), npm_config_audit: 'false', npm_config_prefer_offline: 'true' };
const shell = (project, commands, start = output) =>
  start(['bash', '-ec', commands], { cwd: join(dir, project), env });
const commandsOf = (path, naming = '') =>
  pages
    .find((page) => page.path === path)
    .blocks.find(({ language, body }) => language === 'sh' && body.includes(naming)).body;

let tarballs;
beforeAll(async () => {
  tarballs = await pack(env.TARBALLS, ['failure-core', ...TOOLS]);
});

// The other two are only commands, and have no types to check.
test.each(TOOLS.filter((name) => name.includes('plugin')))(
  '%s passes publint and arethetypeswrong',
  async (name) => {
    const path = tarballs.find((one) => one.includes(name));
    const tarball = new Uint8Array(readFileSync(path)).buffer;
    expect((await publint({ pack: { tarball }, level: 'warning', strict: true })).messages).toEqual([]);
    const { code, stdout } = await run([
      tool('.bin/attw'),
      '--no-definitely-typed',
      '--profile',
      'esm-only',
      path,
    ]);
    expect(code, stdout).toBe(0);
  },
);

describe('eslint-plugin-failure', () => {
  const README = 'packages/eslint-plugin-failure/README.md';
  const config = namedBlocks(README)['eslint.config.mjs'];
  const commands = commandsOf('docs/lint.md', 'eslint-plugin-failure');
  const lint = async (project) => shell(project, 'npx eslint .', run);

  beforeAll(async () => {
    write('lint/package.json', '{ "private": true, "type": "module" }');
    write('lint/tsconfig.json', '{ "compilerOptions": { "strict": true, "module": "nodenext" } }');
    write('lint/eslint.config.mjs', config);
    write('lint/good.ts', `import { bail } from 'failure-core'; export const failed = bail('no');`);
    write('lint/bad.ts', `import { bail as fail } from 'failure-core';\nfail('no');`);
    await shell('lint', `npm install "$TARBALLS"/failure-core-*.tgz\n${commands}`);
  });

  test('its README and its page show the same setup', () => {
    expect([
      namedBlocks('docs/lint.md')['eslint.config.mjs'],
      commands.replace(/"\$TARBALLS"\/(\S+)-\*\.tgz/, '$1'),
    ]).toEqual([config, commandsOf(README)]);
  });

  test.each([10, 9])('a dropped result fails the lint on ESLint %i', async (major) => {
    await shell('lint', `npm install --save-dev eslint@${major}`);
    const { code, stdout } = await lint('lint');
    expect(stdout).toMatch(
      /bad\.ts\n +2:1 +error +This result is dropped.*failure\/must-use\n\n. 1 problem /,
    );
    expect([code, existsSync(join(dir, 'lint/node_modules/eslint-plugin-failure/LICENSE'))]).toEqual([
      1,
      true,
    ]);
  });

  test('under oxlint it points to failure-check', async () => {
    write(
      'lint/.oxlintrc.json',
      '{ "jsPlugins": ["eslint-plugin-failure"], "rules": { "failure/must-use": "error" } }',
    );
    const { code, stdout, stderr } = await shell(
      'lint',
      'npm install --save-dev oxlint@1 && npx oxlint bad.ts',
      run,
    );
    expect([code, stdout + stderr]).toEqual([
      1,
      expect.stringMatching(/no type information[^]*npx failure-check/),
    ]);
  });

  test('without type information it stops with one message', async () => {
    write('lint/eslint.config.mjs', config.replace(', parserOptions: { projectService: true }', ''));
    const { code, stdout, stderr } = await lint('lint');
    expect([code, (stdout + stderr).split('parserOptions: { projectService: true }').length - 1]).toEqual([
      2, 1,
    ]);
  });
});

test.each(['5.4.5', '7'])(
  'failure-check finds a dropped result in a project on TypeScript %s',
  async (version) => {
    const project = `check-${version}`;
    write(`${project}/package.json`, '{ "private": true, "type": "module" }');
    write(`${project}/tsconfig.json`, '{ "compilerOptions": { "strict": true, "module": "nodenext" } }');
    write(`${project}/bad.ts`, `import { bail as fail } from 'failure-core';\nfail('no');`);
    await shell(project, `npm install "$TARBALLS"/failure-core-*.tgz typescript@${version}`);
    const { code, stdout } = await shell(project, commandsOf('docs/lint.md', 'failure-check'), run);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/bad\.ts:2:1 {2}This result is dropped.*must-use\n1 problem/),
    ]);
    // Our compiler does not take the place of the project's.
    expect(await shell(project, 'npx tsc --version')).toContain(`Version ${version}`);
  },
);

test('failure-check exits 2 and says why when `overrides` replaces its TypeScript', async () => {
  write('overridden/package.json', '{ "private": true, "overrides": { "typescript": "5.4.5" } }');
  write('overridden/tsconfig.json', '{}');
  const { code, stderr } = await shell('overridden', commandsOf('docs/lint.md', 'failure-check'), run);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/found 5\.4\.5\.\n.*"overrides"/)]);
});

test('unplugin-failure gives a return trace, in Vite and by register', async () => {
  write('compile/package.json', '{ "private": true, "type": "module" }');
  write('compile/vite.config.ts', namedBlocks('docs/compile.md')['vite.config.ts']);
  write('compile/src/app.ts', TYPED_APP);
  write('compile/src/app.js', TYPED_APP.replaceAll(': number', ''));
  await shell('compile', `${commandsOf('docs/compile.md')}\nnpx vite build --ssr src/app.ts --sourcemap`);
  expect(await shell('compile', 'node --enable-source-maps dist/app.js')).toMatch(printedBy('src/app.ts'));
  expect(await shell('compile', 'node --import unplugin-failure/register src/app.js')).toMatch(
    printedBy('src/app.js'),
  );
});

test('failure-codemod moves a project by the command of its page', async () => {
  write('port/package.json', '{ "private": true, "type": "module" }');
  write(
    'port/tsconfig.json',
    '{ "compilerOptions": { "strict": true, "module": "nodenext", "allowJs": true } }',
  );
  write('port/main.js', `import { ok } from 'neverthrow';\nconsole.log(ok(1).match(String, String));`);
  expect(await shell('port', `npm install neverthrow@8\n${commandsOf('docs/coming-from.md')}`)).toContain(
    '.: failure-core',
  );
  expect(
    await shell(
      'port',
      'npm remove -s neverthrow; npm install -s "$TARBALLS"/failure-core-*.tgz; node main.js',
    ),
  ).toBe('1\n');
});
