import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Builds the package in a folder as ESM and CommonJS, with source maps and declarations. */
export async function bundlePackage(folder: string, outDir: string): Promise<void> {
  const paths = {
    'failure-capture': ['internal/capture/src/index.ts'],
    'failure-readers': ['internal/readers/src/index.ts'],
    // Types come from source, so this works in a clone where npm has linked no workspace.
    'failure-core': ['packages/failure-core/src/index.ts'],
  };
  const shared = {
    entry: { index: join(folder, 'src/index.ts').replaceAll('\\', '/') },
    tsconfig: join(folder, 'tsconfig.json'),
    outDir,
    target: 'es2022',
    platform: 'neutral' as const,
    external: ['failure-core', /^node:/],
    removeNodeProtocol: false,
    sourcemap: true,
    config: false,
    silent: true,
  };
  await build({ ...shared, format: 'cjs', clean: true, dts: { compilerOptions: { baseUrl: root, paths } } });
  await build({ ...shared, format: 'esm' });
  // Both forms share one set of declarations, or a Result from `require` would not be a Result to `import`.
  // Deno needs the comment to find them when a package is linked rather than installed.
  writeFileSync(join(outDir, 'index.d.ts'), `// @ts-types="./index.d.cts"\nexport * from './index.cjs';\n`);
}
