import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  // tsup would otherwise resolve the base config's paths from each package.
  dts: { compilerOptions: { baseUrl: '../..' } },
  sourcemap: true,
  clean: true,
});
