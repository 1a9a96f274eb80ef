import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../support/root.ts';
import { output, workspaceTsc } from '../support/run.ts';

export const PACKAGES = ['failure-core', 'failure-node', 'failure-web', 'failure-compat'];

export const TOOLS = ['eslint-plugin-failure', 'unplugin-failure', 'failure-codemod', 'failure-check'];

export const pnpm = ['npx', '-y', 'pnpm@10.34.9'];

export const tool = (path) => join(root, 'tests/node_modules', path);

/** Each supported TypeScript. */
export const compilers = [
  ['5.4', tool('typescript-5.4/bin/tsc')],
  ['5.9', workspaceTsc],
  ['newest', tool('typescript-latest/bin/tsc')],
];

/** Packs the built packages into a folder. Their `prepack` would rebuild them under other tests' feet. */
export async function pack(folder, names = PACKAGES) {
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    await output([...pnpm, '--config.ignore-scripts=true', 'pack', '--pack-destination', folder], {
      cwd: join(root, 'packages', name),
    });
  }
  return readdirSync(folder).map((file) => join(folder, file));
}

/** The body of a program that fails with context and a backtrace. It needs `node` and `compat` in scope. */
export const FAILING_BODY = `
  class NotFound extends node.defineFail('NotFound', (id) => 'no user ' + id) {}
  function findUser() {
    const failed = node.err(new NotFound(7));
    return compat.deserializeResult(compat.serializeResult(failed, { backtrace: true }), [NotFound]);
  }
  node.runMain(() => findUser().context('could not start'));
`;

export const failingModule = (node, compat) =>
  `import * as node from '${node}'; import * as compat from '${compat}'; ${FAILING_BODY}`;

export const BACKTRACES = { FAILURE_BACKTRACE: '1' };

export function expectFailure({ code, stderr }) {
  expect(stderr).toMatch(
    /^Error: could not start\n\nCaused by:\n {4}0: no user 7\n\nBacktrace:\n {4}at findUser \(.*main\.[cm]js:4:/,
  );
  expect(code).toBe(1);
}
