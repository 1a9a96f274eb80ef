// Runs the rules on every file in scope, and keeps a record of whatever it could not check. A run passes only if that
// record is empty.
import { dirname } from 'node:path';
import { API, type Program } from 'typescript/sync';
import { nearestConfig } from './configs.ts';
import { isDeclaration, isInside, isInstalled, isSource } from './files.ts';
import { inspect } from './inspect.ts';
import { type Problem, problemsIn } from './problems.ts';
import { compile, type Compiled, isPath } from './program.ts';
import { type Project, projectsOf } from './projects.ts';
import { contains, fileNamed, hasNothingToCheck, type ProjectFile, type Root, rootAt } from './scope.ts';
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
  /** The third-party imports without types. A result that comes from one of them is not seen. */
  readonly untyped: string[];
  /** What could not be checked, each as its path and the reason. */
  readonly unchecked: string[];
}

class Run {
  private readonly api: API;
  private readonly request: Request;
  private readonly roots: Root[];
  private readonly projects: Project[];
  /** By real path, the project that lists a file. It is checked there, even if another project imports it. */
  private readonly owners = new Map<string, Project>();
  /** The roots in which no file has been found yet. */
  private readonly emptyRoots: Set<Root>;
  /** The real paths of the files that have had their turn, whether or not they could be checked. */
  private readonly visited = new Set<string>();
  /** The real paths of the files whose syntax and imports have been inspected. */
  private readonly inspected = new Set<string>();
  private readonly problems: Problem[] = [];
  private readonly untyped = new Set<string>();
  private readonly unchecked = new Set<string>();
  private files = 0;

  constructor(api: API, request: Request) {
    const { projects: named, paths } = request;
    const hasPaths = paths.length > 0;
    this.api = api;
    this.request = request;
    this.roots = (hasPaths || named.length > 0 ? paths : ['.']).map(rootAt);
    this.emptyRoots = new Set(this.roots);
    this.projects = projectsOf(api, { named, roots: this.roots, hasPaths }, this.skip);
    for (const project of [...this.projects].reverse())
      for (const { realPath } of project.sources) this.owners.set(realPath, project);
  }

  private readonly skip = (path: string, reason: string): void => {
    this.unchecked.add(`${shown(path)}: ${reason}`);
  };

  private isDue(file: ProjectFile, project: Project): boolean {
    const owner = this.owners.get(file.realPath) ?? project;
    if (this.visited.has(file.realPath)) return false;
    // A project that is in scope as a whole keeps a file that its owner would leave out.
    const isInScope = (one: Project) => one.isWhole || this.roots.some((root) => contains(root, file));
    return isInScope(project) && (owner === project || !isInScope(owner));
  }

  /** Whether a project may have a file that is due. Building its program is the slowest step of a short run. */
  private isNeeded(project: Project): boolean {
    if (project.sources.some((file) => this.isDue(file, project))) return true;
    if (project.config.fileNames.length === 0) return false;
    const folder = dirname(project.path);
    const mayImport = ({ path, realPath, isFolder }: Root) =>
      isFolder
        ? isInside(realPath, folder) || isInside(folder, realPath) || isInside(path, folder)
        : isSource(path) && !this.owners.has(realPath) && !this.visited.has(realPath);
    return project.isWhole || this.roots.some(mayImport);
  }

  /** The source files that a project reaches only by an import, except those of packages and of projects out of scope. */
  private importedBy(project: Project, program: Program): ProjectFile[] {
    const folder = dirname(project.path);
    const isOwn = ({ name }: ProjectFile) => {
      if (isInside(name, folder)) return true;
      if (program.getSourceFileMetadata(name)?.isFromExternalLibrary) return false;
      const config = nearestConfig(dirname(name));
      return (
        !config || isInside(folder, dirname(config)) || this.projects.some(({ path }) => path === config)
      );
    };
    return program
      .getSourceFileNames()
      .filter((name) => isSource(name) && !isInstalled(name))
      .map(fileNamed)
      .filter((file) => !this.owners.has(file.realPath) && this.isDue(file, project) && isOwn(file));
  }

  /** Inspects a file, and returns its tree if it parses. The files that it takes types from are added to `dependencies`. */
  private read({ name, realPath }: ProjectFile, compiled: Compiled, dependencies: Set<string>) {
    this.inspected.add(realPath);
    const file = compiled.program.getSourceFile(name);
    if (!file) return this.skip(name, 'It does not exist, or cannot be read.');
    const found = inspect(file, compiled);
    for (const reason of found.obstacles) this.skip(name, reason);
    for (const specifier of found.untyped) this.untyped.add(specifier);
    for (const dependency of found.dependencies) dependencies.add(dependency);
    return found.parses ? file : undefined;
  }

  private checkProject(project: Project): void {
    const compiled = compile(this.api, project);
    const { program, typeFiles, missingTypes } = compiled;
    const globals = [...project.config.fileNames.filter(isDeclaration), ...typeFiles];
    const dependencies = new Set(globals.filter((name) => !isInstalled(name)));
    const visitedBefore = this.visited.size;

    for (const source of [...project.sources, ...this.importedBy(project, program)]) {
      if (!this.isDue(source, project)) continue;
      this.request.progress(this.files, shown(source.name));
      this.visited.add(source.realPath);
      for (const root of this.emptyRoots) if (contains(root, source)) this.emptyRoots.delete(root);
      const file = this.read(source, compiled, dependencies);
      if (!file) continue;
      for (const problem of problemsIn(file, program.getProject().checker)) this.problems.push(problem);
      this.files++;
    }

    if (this.visited.size > visitedBefore) {
      // A file has its real types only if the files that it takes them from have theirs, in scope or not.
      for (const name of dependencies) {
        const file = fileNamed(name);
        const owner = this.owners.get(file.realPath);
        const isCheckedLater = owner && this.isDue(file, owner);
        if (!this.inspected.has(file.realPath) && !isCheckedLater) this.read(file, compiled, dependencies);
      }
      for (const name of missingTypes) {
        if (isPath(name)) this.skip(project.path, `Its "types" names ${name}, which does not exist.`);
        else this.untyped.add(name);
      }
    }
    program.dispose();
  }

  run(): Outcome {
    for (const project of this.projects) {
      try {
        if (this.isNeeded(project)) this.checkProject(project);
      } catch (error) {
        if (!(error instanceof Stop)) throw error;
        this.skip(project.path, error.message);
      }
    }
    // A file that two paths lead to is visited by only one of them.
    for (const file of this.projects.flatMap(({ sources }) => sources))
      for (const root of this.emptyRoots) if (contains(root, file)) this.emptyRoots.delete(root);
    const { paths, projects: named } = this.request;
    if (paths.length > 0) {
      for (const root of this.emptyRoots)
        if (!hasNothingToCheck(root))
          this.skip(
            root.path,
            `No tsconfig includes ${root.isFolder ? 'a source file in this folder' : 'this file'}.`,
          );
    } else if (this.visited.size === 0 && this.unchecked.size === 0) {
      for (const path of named.length > 0 ? named : ['.'])
        this.skip(path, 'No tsconfig includes a source file here.');
    }
    const { problems, files, untyped, unchecked } = this;
    problems.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column);
    return { problems, files, untyped: [...untyped].sort(), unchecked: [...unchecked].sort() };
  }
}

/** Runs the rules on the projects, with a compiler process that ends before this returns. */
export function check(request: Request): Outcome {
  const api = new API({ cwd: process.cwd() });
  try {
    return new Run(api, request).run();
  } finally {
    api.close();
  }
}
