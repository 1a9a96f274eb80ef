// CONTRIBUTING.md says how blocks are written so that these tests can run them.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { executables } from 'failure-runtimes';
import { describe, expect, test } from 'vitest';
import { lint } from '../support/lint.ts';
import { run, workspaceTsc } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import { examples, pages, sources } from './pages.ts';

const { dir, write } = scratch();
const modules = [...pages, ...examples].flatMap(({ path, blocks }) =>
  blocks.flatMap(({ language, file, body }) =>
    language === 'ts' || language === 'tsx' ? [{ language, body, path: write(join(path, file), body) }] : [],
  ),
);

test('no block escapes the checks by the name of its language', () => {
  const languages = new Set(pages.flatMap(({ blocks }) => blocks.map(({ language }) => language)));
  expect([...languages].sort()).toEqual(['console', 'sh', 'text', 'ts', 'tsx']);
  for (const { path, text } of pages) expect(text, path).not.toMatch(/^ +```/m);
});

test('every @example is a block that is checked, and says what it prints', () => {
  const blocks = examples.flatMap((page) => page.blocks);
  const code = blocks.filter(({ language }) => language === 'ts');
  expect(code).toHaveLength(sources.flatMap(({ text }) => text.match(/@example/g) ?? []).length);
  expect(code.filter(({ body }) => body.includes('console.log'))).toHaveLength(blocks.length - code.length);
});

const PLATFORMS = {
  node: { lib: ['ES2022'], types: ['node'] },
  workerd: { lib: ['ES2022', 'ESNext.Disposable'], types: ['@cloudflare/workers-types'] },
  react: { lib: ['ES2022', 'DOM'], types: [], jsx: 'react-jsx' },
};

function platformOf({ language, body }) {
  if (language === 'tsx') return 'react';
  return body.includes("'cloudflare:") ? 'workerd' : 'node';
}

test.each(Object.keys(PLATFORMS))(
  'the TypeScript blocks check, and pass our lint rules, with the types of %s',
  async (platform) => {
    const files = modules.filter((module) => platformOf(module) === platform);
    expect(files).not.toEqual([]);
    const compilerOptions = {
      target: 'ES2022',
      ...PLATFORMS[platform],
      module: 'NodeNext',
      allowImportingTsExtensions: true,
      noEmit: true,
      skipLibCheck: true,
      strict: true,
      noUnusedLocals: true,
    };
    const config = JSON.stringify({ compilerOptions, files: files.map(({ path }) => path) });
    const project = write(`tsconfig.${platform}.json`, config);
    const { code, stdout } = await run([executables.node, workspaceTsc, '-p', project]);
    expect({ code, stdout }).toEqual({ code: 0, stdout: '' });
    expect(
      await lint(
        dir,
        files.map(({ path }) => path),
        { project, tsconfigRootDir: dir },
      ),
    ).toEqual([]);
  },
);

// npx must not install anything, nor warn about the settings that pnpm passes down.
const QUIET_NPX = {
  npm_config_yes: 'false',
  npm_config_loglevel: 'error',
  npm_config_update_notifier: 'false',
};

/** What a terminal would show of a command in a page's folder. */
async function shown(command, page) {
  const cwd = realpathSync(join(dir, page));
  const { stdout } = await run(['sh', '-c', `{ ${command}; } 2>&1`], {
    cwd,
    env: QUIET_NPX,
  });
  return stdout.replaceAll(cwd, '/app');
}

for (const { path, blocks } of [...pages, ...examples]) {
  const outputs = blocks.filter(({ language }) => language === 'text' || language === 'console');
  if (outputs.length === 0) continue;

  describe(path, () => {
    test.each(outputs)('shows the real output at line $line', async (block) => {
      if (block.language === 'text') {
        const { language, file } = blocks[blocks.indexOf(block) - 1];
        expect(language).toBe('ts');
        return expect(await shown(`"${executables.node}" --import tsx ${file}`, path)).toBe(block.body);
      }
      let transcript = '';
      for (const [line, command] of block.body.matchAll(/^\$ (.*)\n/gm)) {
        transcript += line + (await shown(command, path));
      }
      expect(transcript).toBe(block.body);
    });
  });
}
