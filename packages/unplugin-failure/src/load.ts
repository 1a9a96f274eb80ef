import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Project } from './project.ts';

const project = new Project();

/** A module that Node has loaded, in its compiled form. */
export function compileLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith('file:') || !source || !format?.startsWith('module')) return loaded;
  const path = fileURLToPath(url);
  if (!project.includes(path)) return loaded;

  const compiled = project.compile(
    typeof source === 'string' ? source : new TextDecoder().decode(source),
    path,
  );
  if (!compiled) return loaded;
  const map = Buffer.from(JSON.stringify({ ...compiled.map, sources: [url] })).toString('base64');
  return { ...loaded, source: `${compiled.code}\n//# sourceMappingURL=data:application/json;base64,${map}` };
}
