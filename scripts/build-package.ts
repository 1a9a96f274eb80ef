// The `build` script of each library.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundlePackage, entriesOf } from './bundle-package.ts';

/** Copies an entry for JSR, which takes no CommonJS declarations and no types that extend other modules. */
function copyForJsr(entry: string): void {
  const code = readFileSync(`dist/${entry}.js`, 'utf8');
  writeFileSync(
    `dist/jsr/${entry}.js`,
    code.replace(`./${entry}.d.cts`, `./${entry}.d.ts`).replace(/^\/\/# sourceMappingURL=.*/m, ''),
  );
  const ambient = `src/${entry}.ambient.d.ts`;
  const types = readFileSync(`dist/${entry}.d.cts`, 'utf8');
  writeFileSync(
    `dist/jsr/${entry}.d.ts`,
    existsSync(ambient) ? types.replace(readFileSync(ambient, 'utf8'), '') : types,
  );
}

await bundlePackage(process.cwd(), resolve('dist'));
mkdirSync('dist/jsr');
entriesOf(process.cwd()).forEach(copyForJsr);
