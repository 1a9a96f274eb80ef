import { executables } from 'failure-runtimes';
import { run, workspaceTsc } from './run.ts';

/** What the compiler says of some files in a scratch folder. It also leaves a tsconfig.json there. */
export async function typeErrors({ write }, files, options) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    ...options,
  };
  const project = write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  const { stdout, stderr } = await run([executables.node, workspaceTsc, '-p', project]);
  return stdout + stderr;
}
