import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { API, type Program } from 'typescript/sync';
import { DENO_ADVICE } from './deno.ts';
import { isOurs, untypedImportsOf } from './imports.ts';
import { translate } from './options.ts';
import { type Problem, problemsIn } from './problems.ts';
import { isDeno, type Project, projectsOf } from './projects.ts';
import { shown, Stop } from './stop.ts';

export interface Request {
  /** The tsconfigs that were named. */
  readonly projects: string[];
  /** The files and folders to check, or none for all. */
  readonly paths: string[];
  readonly progress: (done: number, file: string) => void;
}

export interface Outcome {
  readonly problems: Problem[];
  readonly files: number;
  /** The imports without types. A result that comes from one of them is not seen. */
  readonly untyped: string[];
}

const isInside = (path: string, root: string) =>
  path === root || path.startsWith(root.endsWith(sep) ? root : root + sep);

const isSource = (path: string) => !/\.d\.(?:[cm]?|[^./\\]+\.)ts$|\.json$|[\\/]node_modules[\\/]/.test(path);

function existing(path: string): string {
  if (!existsSync(path)) throw new Stop(`there is no ${path}`);
  return realpathSync(path);
}

/** The files that a project lists, and those in its folder that it reaches only by an import. */
function sourcesOf({ path, config }: Project, program: Program): string[] {
  const imported = program.getSourceFileNames().filter((name) => isInside(resolve(name), dirname(path)));
  return [...config.fileNames, ...imported].map((name) => resolve(name)).filter(isSource);
}

function checkWith(api: API, { projects: named, paths, progress }: Request): Outcome {
  const roots = (paths.length > 0 || named.length > 0 ? paths : ['.']).map(existing);
  const isWanted = (path: string) => roots.length === 0 || roots.some((root) => isInside(path, root));
  const projects = projectsOf(api, named, roots);
  // A file that a project lists is checked with that project, even if another one imports it.
  const owners = new Map(
    [...projects]
      .reverse()
      .flatMap((project) => project.config.fileNames.map((name) => [resolve(name), project])),
  );
  const checked = new Set<string>();
  const untyped = new Set<string>();
  const problems: Problem[] = [];

  for (const project of projects) {
    const { fileNames, options, projectReferences } = project.config;
    if (fileNames.length === 0) continue;
    const program = api.createProgram(fileNames, translate(options), { projectReferences });
    for (const path of sourcesOf(project, program)) {
      if (checked.has(path) || !isWanted(path) || (owners.get(path) ?? project) !== project) continue;
      const file = program.getSourceFile(path);
      if (!file) throw new Stop(`${shown(project.path)} lists ${shown(path)}, which cannot be read`);
      progress(checked.size, shown(path));
      checked.add(path);
      for (const specifier of untypedImportsOf(file, program)) {
        const advice = isDeno(project) ? DENO_ADVICE : "Install the project's dependencies first.";
        if (isOurs(specifier))
          throw new Stop(`${shown(path)} imports ${specifier}, whose types cannot be found.\n${advice}`);
        untyped.add(specifier);
      }
      problems.push(...problemsIn(file, program.getProject().checker));
    }
    program.dispose();
  }

  const missed = roots.find((root) => ![...checked].some((path) => isInside(path, root)));
  if (missed) throw new Stop(`no tsconfig includes a source file at ${shown(missed)}`);
  if (checked.size === 0) throw new Stop(`${named.join(', ')} includes no source file`);
  problems.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column);
  return { problems, files: checked.size, untyped: [...untyped].sort() };
}

/** Runs the rules on the projects, with a compiler process that ends before this returns. */
export function check(request: Request): Outcome {
  const api = new API({ cwd: process.cwd() });
  try {
    return checkWith(api, request);
  } finally {
    api.close();
  }
}
