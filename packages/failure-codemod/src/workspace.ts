// Makes the compiler's programs for the projects of a workspace, before or after the rewrite.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { isInside, type Project, type Scope } from './projects.ts';

/** A file in the usual output folder of a package: the package's folder, and the file's path without its ending. */
const BUILT = /^(.*)[\\/](?:dist|build|lib|out)[\\/](.*?)(?:\.d)?\.[cm]?[jt]s$/;
const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '/index.ts'];
const TEST = /\.(?:test|spec)\.|[\\/](?:__tests__|tests?)[\\/]/;

/** The real path of a file that need not exist, as in a linked package that has not been built. */
function realPathOf(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  return join(realPathOf(dirname(path)), basename(path));
}

/** The build copies our declarations here, so that a project can be checked before it has installed our packages. */
const ownTypesOf = (name: string) => fileURLToPath(new URL(`types/${name}.d.cts`, import.meta.url));

export class Workspace {
  readonly projects: Project[];
  private readonly owners = new Map<string, Project>();
  /** The files that a tsconfig leaves out, though they lie in its folder. Most are tests. */
  readonly excluded = new Set<string>();
  /** Declaration files are parsed once for all programs. */
  private readonly declarations = new Map<string, ts.SourceFile | undefined>();

  /** The projects come deepest first, so that a file belongs to the nearest. */
  constructor(projects: Project[], scope: Scope) {
    this.projects = projects;
    for (const project of [...projects].reverse()) {
      for (const name of project.config.fileNames) this.owners.set(resolve(name), project);
    }
    for (const path of scope.scripts) {
      const isSource =
        /(?<!\.d)\.[cm]?tsx?$/.test(path) || (/\.[cm]?jsx?$/.test(path) && TEST.test(relative('.', path)));
      const nearest = projects.find((project) => isInside(path, dirname(project.path)));
      if (!isSource || !nearest || this.owners.has(path) || this.outputFolderOf(path)) continue;
      this.owners.set(path, nearest);
      this.excluded.add(path);
    }
  }

  /** The project with whose settings a file is read, if any lists it. */
  ownerOf(fileName: string): Project | undefined {
    return this.owners.get(resolve(fileName));
  }

  filesOf(project: Project): string[] {
    return [
      ...project.config.fileNames,
      ...[...this.excluded].filter((path) => this.ownerOf(path) === project),
    ];
  }

  private outputFolderOf(path: string): { project: Project; folder: string } | undefined {
    for (const project of this.projects) {
      const { declarationDir, outDir } = project.config.options;
      const folder = [declarationDir, outDir].find(
        (one) => one && isInside(path, one) && !isInside(project.path, one),
      );
      if (folder) return { project, folder };
    }
    return undefined;
  }

  /** The source of a file that a build in this workspace writes, whether or not it has been written. */
  sourceOf(output: string): string | undefined {
    if (!/\.[cm]?[jt]s$/.test(output)) return undefined;
    const path = realPathOf(output);
    if (/[\\/]node_modules[\\/]/.test(path) || this.owners.has(path)) return undefined;
    const configured = this.outputFolderOf(path);
    const [, home, inside] = configured
      ? [
          path,
          dirname(configured.project.path),
          relative(configured.folder, path).replace(/(?:\.d)?\.\w+$/, ''),
        ]
      : (BUILT.exec(path) ?? []);
    if (home === undefined || inside === undefined) return undefined;
    const roots = [configured?.project.config.options.rootDir ?? [], join(home, 'src'), home].flat();
    return roots
      .flatMap((root) => ENDINGS.map((ending) => join(root, inside + ending)))
      .find((one) => this.owners.has(one));
  }

  /** A program that reads each sibling package from its source, and the files of `texts` as if they held those. */
  programOf(project: Project, texts: ReadonlyMap<string, string> = new Map()): ts.Program {
    const files = this.filesOf(project);
    const hasScripts = files.some((name) => /\.[cm]?jsx?$/.test(name));
    const options = { ...project.config.options, noEmit: true, ...(hasScripts && { allowJs: true }) };
    const host = ts.createCompilerHost(options);
    const { getSourceFile } = host;
    host.readFile = (name) => texts.get(resolve(name))?.replace(/^\uFEFF/, '') ?? ts.sys.readFile(name);
    host.getSourceFile = (name, ...rest) => {
      if (!name.includes('/node_modules/')) return getSourceFile(name, ...rest);
      if (!this.declarations.has(name)) this.declarations.set(name, getSourceFile(name, ...rest));
      return this.declarations.get(name);
    };

    const asIfBuilt: ts.ModuleResolutionHost = {
      ...ts.sys,
      fileExists: (name) => ts.sys.fileExists(name) || this.sourceOf(name) !== undefined,
      directoryExists: (name) =>
        ts.sys.directoryExists(name) || !/[\\/]node_modules(?:[\\/]|$)/.test(realPathOf(name)),
    };
    const caches = new Map(
      this.projects.map((one) => [one, ts.createModuleResolutionCache('.', String, one.config.options)]),
    );
    host.resolveModuleNameLiterals = (literals, importer, _, __, source) =>
      literals.map((literal) => {
        // A sibling's source has its own `paths`.
        const owner = this.ownerOf(importer) ?? project;
        const settings = owner === project ? options : owner.config.options;
        const mode = ts.getModeForUsageLocation(source, literal, settings);
        const from = importer === ownTypesOf('failure-compat') ? project.path : importer;
        const found = ts.resolveModuleName(
          literal.text,
          from,
          settings,
          asIfBuilt,
          caches.get(owner),
          undefined,
          mode,
        );
        const target = found.resolvedModule?.resolvedFileName;
        const isOurs = !target && /^failure-(?:core|compat)$/.test(literal.text);
        const path = isOurs ? ownTypesOf(literal.text) : target && this.sourceOf(target);
        if (!path) return found;
        const extension = /(?:\.d)?\.\w+$/.exec(path)?.[0] ?? '';
        return { resolvedModule: { resolvedFileName: path.replaceAll('\\', '/'), extension } };
      });
    // References are left out, since they would have the compiler ask for the output of a build.
    return ts.createProgram(files, options, host);
  }
}
