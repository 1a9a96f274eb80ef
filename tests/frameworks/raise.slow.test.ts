import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { executables } from 'failure-runtimes';
import { beforeAll, describe, expect, test } from 'vitest';
import { tool } from '../packaging/consumer.ts';
import { MODES, output, tsx } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const { dir, write } = scratch();

beforeAll(async () => {
  write('package.json', '{ "type": "module" }');
  write('svelte.config.js', 'export default {};');
  write(
    'vite.config.js',
    `import { sveltekit } from '@sveltejs/kit/vite';
    // The handlers import SvelteKit themselves, and must meet the same classes.
    export default { plugins: [sveltekit()], ssr: { external: ['@sveltejs/kit'] } };`,
  );
  write('src/app.html', '%sveltekit.head% %sveltekit.body%');
  write(
    'src/routes/+server.js',
    'export const GET = async ({ platform }) => new Response(await platform.handler());',
  );
  write(
    'src/hooks.server.js',
    'export const handleError = ({ error, event }) => event.platform.report(error);',
  );
  await output([executables.node, tool('vite/bin/vite.js'), 'build'], {
    cwd: dir,
    env: { NODE_ENV: 'production' },
  });
});

describe.each(MODES)('%s', (mode, flags, settings) => {
  let seen;
  beforeAll(async () => {
    const env = { ...settings, SVELTEKIT_SERVER: pathToFileURL(join(dir, '.svelte-kit/output/server')).href };
    seen = JSON.parse(await output([...tsx, ...flags, 'compare.ts'], { cwd: import.meta.dirname, env }));
  });

  test('each framework answers and reports as it does for a plain throw', () => {
    expect(seen.results).toEqual(seen.throwing);
    const statusOf = (name) => seen.results[name].answer[0];
    expect([
      statusOf('SvelteKit: what the framework threw, under context, async'),
      statusOf("NestJS: the framework's error, async"),
      statusOf('Fastify: a failure, sync'),
      statusOf('tRPC: what the framework threw, under context, sync'),
    ]).toEqual([303, 404, 402, 500]);
  });

  test('Sentry keeps every caller of one root, with its own frames', () => {
    const frames = seen.sent.map(({ stacktrace }) => JSON.stringify(stacktrace.frames));
    expect(new Set(frames).size).toBe(6);
    expect(frames[0].includes('"function":"pay"')).toBe(mode !== 'backtraces off');
  });
});
