// The `build` script of the lint plugin and of the compile step. They run only on Node and Bun, and are ESM.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { build } from 'tsup';
import { entriesOf } from './bundle-package.ts';

const entries = entriesOf(process.cwd());
// Node loads module hooks from a file of their own, which is no export.
const hooks = existsSync('src/hooks.ts') ? ['src/hooks.ts'] : [];
const sources = entries.map((name) => `src/${name}.ts`);

await build({
  entry: [...sources, ...hooks],
  dts: { entry: sources },
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
  sourcemap: true,
  clean: true,
  config: false,
  silent: true,
});

// With this export, `require` in a CommonJS config gives the plugin itself, as `import` does.
for (const file of entries.map((name) => `dist/${name}.js`)) {
  const local = /(\w+) as default\b/.exec(readFileSync(file, 'utf8'))?.[1];
  if (local) appendFileSync(file, `\nexport { ${local} as 'module.exports' };\n`);
}
