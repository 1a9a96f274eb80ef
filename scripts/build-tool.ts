// The `build` script of the tools. They run only on Node and Bun, and are ESM.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { bundleDeclarations, entriesOf, root } from './bundle-package.ts';

const entries = entriesOf(process.cwd());
// Node loads module hooks and a command from files of their own, which are no exports.
const unexported = ['src/hooks.ts', 'src/cli.ts'].filter(existsSync);
const sources = entries.map((name) => `src/${name}.ts`);

await build({
  entry: [...sources, ...unexported],
  dts: sources.length > 0 && { entry: sources },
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

// The codemod checks its work against our types, which the project has yet to install.
for (const name of existsSync('src/verify.ts') ? ['failure-core', 'failure-compat'] : []) {
  const bundle = await bundleDeclarations({ [name]: join(root, 'packages', name, 'src/index.ts') });
  await bundle.write({
    dir: 'dist/types',
    entryFileNames: '[name].d.cts',
    paths: { 'failure-core/mini': 'failure-core' },
  });
}
