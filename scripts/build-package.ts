// The `build` script of each package.
import { resolve } from 'node:path';
import { bundlePackage } from './bundle-package.ts';

await bundlePackage(process.cwd(), resolve('dist'));
