// The `build` script of each library.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundlePackage } from './bundle-package.ts';

const { files } = JSON.parse(readFileSync('package.json', 'utf8')) as { files: string[] };

await bundlePackage(process.cwd(), [
  { dir: resolve('dist'), isBesideSource: files.includes('src') },
  { dir: resolve('dist/jsr'), isForJsr: true },
]);
