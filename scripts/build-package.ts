// The `build` script of each library.
import { resolve } from 'node:path';
import { bundlePackage } from './bundle-package.ts';

await bundlePackage(process.cwd(), [{ dir: resolve('dist') }, { dir: resolve('dist/jsr'), isForJsr: true }]);
