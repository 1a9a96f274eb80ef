// The module loaders of Node and Deno.
import { writeSync } from 'node:fs';
import type { LoadFnOutput } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { withInlineMap } from '../input/maps.ts';
import { Project } from '../project.ts';

const project = new Project();

/** The compiled text of a file, or `undefined` if it is left as it is. */
export function compileText(text: string, path: string, isModule: boolean | undefined): string | undefined {
  if (!project.includes(path)) return undefined;
  const compiled = project.compile(text, path, {
    isModule,
    isCovered: Boolean(process.env.NODE_V8_COVERAGE),
    // The hooks have a thread of their own, whose console may not be flushed in time.
    warn: (message) => writeSync(2, `${message}\n`),
  });
  return compiled && withInlineMap(compiled, path, (source) => pathToFileURL(source).href);
}

/** A module that has been loaded, in its compiled form. */
export function compileLoaded(
  url: string,
  attributes: { type?: string | undefined } | undefined,
  loaded: LoadFnOutput,
): LoadFnOutput {
  const { source } = loaded;
  if (!url.startsWith('file:') || !source || attributes?.type) return loaded;
  const path = fileURLToPath(url);
  // Deno gives no format, and ignores a source that comes back without one.
  const format = loaded.format ?? (/\.c[jt]s$/.test(path) ? 'commonjs' : 'module');
  if (!/^(?:module|commonjs)/.test(format)) return loaded;
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const compiled = compileText(text, path, loaded.format?.startsWith('module'));
  return compiled ? { ...loaded, ...('Deno' in globalThis && { format }), source: compiled } : loaded;
}
