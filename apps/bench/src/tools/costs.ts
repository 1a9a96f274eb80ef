// What the lint rules and the compile step cost, on generated code.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import failure from 'unplugin-failure/esbuild';
import { generateModule } from './module.ts';

/** A piece of work, and the least milliseconds that it took. */
export type Cost = [work: string, ms: number];

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

function writeProject(name: string, files: string[]): string {
  const folder = here(`../../dist/${name}`);
  mkdirSync(folder, { recursive: true });
  for (const [index, text] of files.entries()) writeFileSync(join(folder, `module${index}.ts`), text);
  const compilerOptions = { strict: true, target: 'ES2022', module: 'NodeNext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return folder;
}

/** Each lint is a fresh process, since the first rule to ask for a type pays for it. */
function lintCosts(): Cost[] {
  const cwd = writeProject(
    'lint',
    Array.from({ length: 500 }, (_, index) => generateModule(index, 2)),
  );
  const least = new Map<string, number>();
  for (let round = 0; round < 5; round++) {
    for (const rules of ['no rules', 'eslint-plugin-failure', 'no-floating-promises']) {
      const args = ['--import', 'tsx', here('lint.ts'), rules];
      const ms = Number(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }));
      least.set(rules, Math.min(ms, least.get(rules) ?? ms));
    }
  }
  return [...least].map(([rules, ms]) => [`Lint 500 files with types: ${rules}`, ms]);
}

async function compileCost(lines: number): Promise<Cost> {
  const folder = writeProject(`compile-${lines}`, [generateModule(0, lines / 25)]);
  const times = [];
  for (let round = 0; round < 9; round++) {
    const start = performance.now();
    await build({
      entryPoints: [join(folder, 'module0.ts')],
      write: false,
      plugins: [failure({ strict: true })],
    });
    times.push(performance.now() - start);
  }
  return [`Compile ${lines.toLocaleString('en-US')} lines, through esbuild`, Math.min(...times)];
}

export async function toolCosts(): Promise<Cost[]> {
  return [...lintCosts(), await compileCost(1000), await compileCost(10_000)];
}
