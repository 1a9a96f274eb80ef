import { createRequire } from 'node:module';
import { Stop } from './stop.ts';

const require = createRequire(import.meta.url);

function installedVersion(): string | undefined {
  try {
    return (require('typescript/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** Throws a `Stop` unless the TypeScript that we would load is the one that we pin. Its API changes between versions. */
export function checkOwnCompiler(): void {
  // The compiler's client reads a pipe through a file descriptor that only Node provides.
  if ('Deno' in globalThis || 'Bun' in globalThis)
    throw new Stop('This command needs Node. Run it in the same folder as: npx failure-check');
  const { dependencies } = require('../package.json') as { dependencies: { typescript: string } };
  const [pinned, installed] = [dependencies.typescript, installedVersion()];
  if (installed === pinned) return;
  throw new Stop(
    `This command needs its own TypeScript ${pinned}, but found ${installed ?? 'none'}.
If an "overrides" or "resolutions" entry replaces typescript, exempt failure-check from it. Then install again.`,
  );
}
